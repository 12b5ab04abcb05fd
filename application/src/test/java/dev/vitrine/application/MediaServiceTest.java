package dev.vitrine.application;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.vitrine.application.call.Result;
import dev.vitrine.application.image.Media;
import dev.vitrine.application.spi.BlobStore;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.failure.Refusal;
import dev.vitrine.domain.image.FocalPoint;
import dev.vitrine.domain.image.Image;
import dev.vitrine.domain.image.ImageCrop;
import dev.vitrine.domain.image.ImageEdit;
import dev.vitrine.domain.image.ImageFit;
import dev.vitrine.domain.image.ImageFormat;
import dev.vitrine.domain.image.Variant;
import dev.vitrine.domain.value.Change;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MediaServiceTest extends ServiceTest {
    private static final Variant CROP = new Variant(150, ImageCrop.SQUARE, ImageFormat.WEBP);
    private static final Variant PADDED = new Variant(2000, ImageCrop.SQUARE, null, ImageFit.PAD);
    private final Image image = ok(addImage(editor, "2000x1000")).image();

    @Test
    void aCropsUrlNamesItsFocalPoint() {
        assertThat(ok(useCases.media().url(visitor, image, CROP, ERRORS)))
                .endsWith("?width=200&crop=SQUARE&focus=50000x50000&format=WEBP");
    }

    @Test
    void aSrcsetEndsAtTheOriginalsWidth() {
        assertThat(ok(useCases.media().srcset(visitor, image, PADDED, ERRORS)))
                .endsWith("?width=2000&crop=SQUARE&fit=PAD 2000w");
    }

    @Test
    void eachVariantIsServedAtItsSize() {
        assertThat(served(CROP)).isEqualTo("200x200");
        assertThat(served(PADDED)).isEqualTo("2000x2000");
        assertThat(served(Variant.DEFAULT)).isEqualTo("1600x800");
    }

    @Test
    void aFormatThatTheEngineLacksIsRefused() {
        assertRefused(serve(new Variant(null, null, ImageFormat.AVIF)), Reason.IMAGE_FORMAT_NEEDS_VIPS);
    }

    @ParameterizedTest
    @CsvSource({"'image/webp,*/*', WEBP", "*/*, ", ", "})
    void autoMeansWebpOnlyForABrowserThatNamesIt(String accept, ImageFormat format) {
        assertThat(useCases.media()
                        .negotiate(CROP.withFormat(ImageFormat.AUTO), accept)
                        .format())
                .isEqualTo(format);
    }

    @Test
    void movingTheFocalPointDeletesOnlyTheCrops() {
        Stream.of(CROP, PADDED).forEach(this::served);

        ok(useCases.images()
                .update(editor, new ImageEdit(image.id(), Change.keep(), Change.to(new FocalPoint(0, 0))), ERRORS));

        assertThat(shop.files.blobs.keySet()).hasSize(3).noneMatch(name -> name.contains("crop"));
    }

    @Test
    void theOriginalComesBackAsItWasUploaded() {
        assertThat(ok(useCases.media().original(editor, image.id(), ERRORS)).stream())
                .hasContent("2000x1000");
    }

    @Test
    void onlyALargeRenditionNeedsTheOriginal() {
        shop.files.delete(image.key(), BlobStore.ORIGINAL::equals);

        assertThat(served(new Variant(400, null, null))).isEqualTo("400x200");
        assertThatThrownBy(() -> serve(new Variant(2000, null, null))).hasMessageContaining("no original");
    }

    private String served(Variant variant) {
        return new String(ok(serve(variant)).bytes().array(), UTF_8);
    }

    private Result<Media.Served, Refusal> serve(Variant variant) {
        return useCases.media().rendition(visitor, image.key().value(), variant, "50000x50000", ERRORS);
    }
}
