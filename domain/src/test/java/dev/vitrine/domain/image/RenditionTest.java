package dev.vitrine.domain.image;

import static org.assertj.core.api.Assertions.assertThat;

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
    void aTallPictureIsBoundedByItsPixelsAndItsFormat(
            int width, int height, int asked, ImageFormat format, int gotWidth, int gotHeight) {
        var picture = new Picture("image/png", new Size(width, height), false, 0);

        assertThat(Rendition.of(picture, FocalPoint.CENTRE, new Variant(asked, null, format))
                        .size())
                .isEqualTo(new Size(gotWidth, gotHeight));
    }
}
