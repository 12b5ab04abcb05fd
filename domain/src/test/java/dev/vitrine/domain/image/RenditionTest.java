package dev.vitrine.domain.image;

import static dev.vitrine.domain.Examples.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.domain.Examples;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.value.Change;
import java.util.Random;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RenditionTest {
    @ParameterizedTest
    @CsvSource({
        "790, 17000, 800, JPEG, 790, 17000",
        "790, 17000, 800, WEBP, 761, 16383",
        "100, 90000, 100, JPEG, 73, 65500",
        "4000, 30000, 2400, PNG, 1495, 11213"
    })
    void aTallPictureKeepsWithinEveryLimitOfSize(
            int width, int height, int asked, ImageFormat format, int gotWidth, int gotHeight) {
        var picture = new Picture("image/png", new Size(width, height), false, 0);

        assertThat(Rendition.of(picture, FocalPoint.CENTRE, new Variant(asked, null, format))
                        .size())
                .isEqualTo(new Size(gotWidth, gotHeight));
    }

    @Test
    void anyRenditionLiesWithinItsImage() {
        forRandomCrops((image, rendition) -> {
            Region region = rendition.region();
            Size size = image.picture().size();
            assertThat(region.left()).isBetween(0, size.width() - region.size().width());
            assertThat(region.top()).isBetween(0, size.height() - region.size().height());
        });
    }

    @Test
    void anyCropHoldsTheFocalPoint() {
        forRandomCrops((image, rendition) -> {
            Region region = rendition.region();
            Size size = image.picture().size();
            assertThat(image.focalPoint().x() * size.width() - region.left())
                    .isBetween(0.0, (double) region.size().width());
            assertThat(image.focalPoint().y() * size.height() - region.top())
                    .isBetween(0.0, (double) region.size().height());
        });
    }

    @Test
    void noRenditionIsEnlarged() {
        forRandomCrops((image, rendition) -> {
            assertThat(rendition.size().width())
                    .isBetween(1, rendition.region().size().width());
            assertThat(rendition.size().height())
                    .isBetween(1, rendition.region().size().height());
        });
    }

    @ParameterizedTest
    @CsvSource({
        "1200, 600, LANDSCAPE_4_3, COVER, crop-200-0-800x600.jpeg",
        "600, 1200, LANDSCAPE_4_3, COVER, crop-0-375-600x450.jpeg",
        "1200, 600, LANDSCAPE_4_3, PAD, pad-1200x900.jpeg",
        "600, 1200, LANDSCAPE_4_3, PAD, pad-1600x1200.jpeg",
        "800, 600, LANDSCAPE_4_3, PAD, 800x600.jpeg",
        "3200, 800, , , 1600x400.jpeg"
    })
    void aFileIsNamedByItsGeometry(int width, int height, ImageCrop crop, ImageFit fit, String name) {
        assertThat(Examples.image(width, height)
                        .rendition(new Variant(null, crop, null, fit))
                        .fileName())
                .isEqualTo(name);
    }

    @ParameterizedTest
    @CsvSource({"1, 100", "100, 100", "101, 200", "9999, 2400"})
    void aWidthIsSnappedUpToTheLadder(int asked, int snapped) {
        assertThat(new Variant(asked, null, null).snapped().width()).isEqualTo(snapped);
    }

    @Test
    void aWidthBelowOneIsRefused() {
        assertRefused(new Variant(0, null, null)::snapped, Reason.TOO_SMALL);
    }

    @Test
    void theLadderEndsAtTheOriginalsWidth() {
        assertThat(Examples.image(500, 500).ladder(Variant.DEFAULT).keySet()).containsExactly(100, 200, 400, 500);
    }

    @Test
    void aTransparentPictureDefaultsToPng() {
        var picture = new Picture("image/png", new Size(9, 9), true, 0);

        assertThat(Rendition.of(picture, FocalPoint.CENTRE, Variant.DEFAULT)
                        .format()
                        .mediaType())
                .isEqualTo("image/png");
    }

    @Test
    void aLargerRenditionIsASourceOnlyIfItHasTwiceTheDetail() {
        Image image = Examples.image(3200, 1600);
        Rendition larger = image.rendition(Variant.DEFAULT);

        assertThat(image.rendition(new Variant(400, ImageCrop.SQUARE, null)).regionIn(larger))
                .contains(new Region(400, 0, new Size(800, 800)));
        assertThat(image.rendition(new Variant(600, ImageCrop.SQUARE, null)).regionIn(larger))
                .isEmpty();
    }

    @Test
    void aRegionIsRescaledAlongEachSide() {
        assertThat(new Region(10, 40, new Size(20, 80)).rescale(new Size(100, 200), new Size(50, 50)))
                .isEqualTo(new Region(5, 10, new Size(10, 20)));
    }

    @Test
    void aRescaledRegionStaysWithinTheCopy() {
        assertThat(new Region(1, 1, new Size(3, 3)).rescale(new Size(4, 4), new Size(2, 2)))
                .isEqualTo(new Region(0, 0, new Size(2, 2)));
    }

    private static void forRandomCrops(BiConsumer<Image, Rendition> check) {
        var random = new Random(1);
        for (int i = 0; i < 5000; i++) {
            Image plain = Examples.image(1 + random.nextInt(9000), 1 + random.nextInt(i % 2 == 0 ? 9000 : 30));
            var focus = new FocalPoint(random.nextDouble(), random.nextDouble());
            Image image = plain.edit(new ImageEdit(plain.id(), Change.keep(), Change.to(focus)));
            check.accept(
                    image, image.rendition(new Variant(1 + random.nextInt(4000), ImageCrop.values()[i % 4], null)));
        }
    }
}
