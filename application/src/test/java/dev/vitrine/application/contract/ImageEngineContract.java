package dev.vitrine.application.contract;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.vitrine.application.call.Content;
import dev.vitrine.application.spi.ImageEngine;
import dev.vitrine.application.spi.TempFile;
import dev.vitrine.domain.image.ImageFormat;
import dev.vitrine.domain.image.Region;
import dev.vitrine.domain.image.Size;
import java.util.List;
import org.junit.jupiter.api.Test;

abstract class ImageEngineContract extends ServiceContract {
    private static final Size SIZE = new Size(40, 20);

    @Test
    void theHeaderDescribesThePicture() {
        ImageEngine.Header header = inspect(surroundings.pictureOf(SIZE));

        assertThat(header.size()).isEqualTo(SIZE);
        assertThat(header.mediaType()).isEqualTo("image/png");
        assertThat(header.decodingBytes() + header.nativeBytes()).isPositive();
    }

    @Test
    void aFileThatIsNoPictureIsRefused() {
        assertThatThrownBy(() -> inspect(Content.of("words".getBytes(UTF_8)))).hasMessageContaining("NOT_AN_IMAGE");
    }

    @Test
    void aRenditionIsAPictureOfTheAskedSize() {
        assertThat(inspect(render(new Size(10, 5)).content()).size()).isEqualTo(new Size(10, 5));
    }

    @Test
    void aPaddedRenditionHasTheSizeOfItsCanvas() {
        assertThat(inspect(render(new Size(10, 10)).content()).size()).isEqualTo(new Size(10, 10));
    }

    @Test
    void anOpaquePictureIsNotCalledTransparent() {
        assertThat(render(new Size(10, 5)).transparent()).isFalse();
    }

    @Test
    void bothDefaultFormatsAreWritten() {
        assertThat(List.of(ImageFormat.JPEG, ImageFormat.PNG)).allMatch(ports.engine()::writes);
    }

    private ImageEngine.Header inspect(Content content) {
        try (TempFile file = save(content)) {
            return ports.engine().inspect(file.path());
        }
    }

    private ImageEngine.Rendered render(Size canvas) {
        try (TempFile file = save(surroundings.pictureOf(SIZE))) {
            return ports.engine().render(file.path(), Region.allOf(SIZE), new Size(10, 5), canvas, null);
        }
    }
}
