package dev.vitrine.domain.image;

import static dev.vitrine.domain.Examples.NOW;
import static dev.vitrine.domain.Examples.assertAccepted;
import static dev.vitrine.domain.Examples.assertRefused;
import static dev.vitrine.domain.Examples.failuresOf;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.domain.Examples;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.failure.Violations;
import dev.vitrine.domain.throttle.Throttle;
import dev.vitrine.domain.value.Change;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ImageTest {
    private static final String URL = "http://a.example/jug.png";
    private final Image image = Examples.image(40, 20);

    @Test
    void anEditThatChangesNothingIsNone() {
        assertThat(image.edit(new ImageEdit(image.id(), Change.to(" "), Change.to(null))))
                .isSameAs(image);
    }

    @Test
    void anEditMakesANewRevision() {
        Image edited = image.edit(new ImageEdit(image.id(), Change.to("Jug"), Change.keep(), 1, Change.keep()));

        assertThat(edited.alt()).isEqualTo("Jug");
        assertThat(edited.revision()).isEqualTo(2);
    }

    @Test
    void anEditOfAnotherRevisionIsRefused() {
        assertRefused(
                () -> image.edit(new ImageEdit(image.id(), Change.to("Jug"), Change.keep(), 2, Change.keep())),
                Reason.CHANGED_MEANWHILE);
    }

    @ParameterizedTest
    @CsvSource({"0, 0, 0", "1, 1, 0", "-0.1, 0.5, 1", "0.5, 1.1, 1", "1.1, -0.1, 2", "NaN, NaN, 2"})
    void aFocalPointLiesWithinThePicture(double x, double y, int faults) {
        assertThat(failuresOf(
                        () -> image.edit(new ImageEdit(image.id(), Change.keep(), Change.to(new FocalPoint(x, y))))))
                .hasSize(faults);
    }

    @Test
    void anImageRemembersTheUrlThatItCameFrom() {
        assertThat(Image.create(image.key(), image.picture(), null, URL, NOW).isFrom(URL))
                .isTrue();
        assertThat(image.withSource(URL).isFrom(URL + "?other")).isFalse();
    }

    @Test
    void aCorrectedPictureGetsNewNames() {
        StoredPicture corrected =
                image.withPicture(image.picture().correctedTo(image.picture())).stored();

        assertThat(image.stored().urlName()).isEqualTo(image.key().value());
        assertThat(corrected.urlName()).isEqualTo(image.key().value() + "-1");
        assertThat(image.stored().defaultFileName()).isEqualTo("40x20.jpeg");
        assertThat(corrected.defaultFileName()).isEqualTo("v1-40x20.jpeg");
    }

    @Test
    void theUrlOfAnyVersionNamesTheKey() {
        assertThat(MediaKey.inUrlName(image.key().value() + "-1")).contains(image.key());
        assertThat(MediaKey.inUrlName("../" + image.key().value())).isEmpty();
    }

    @Test
    void thePlaceholderColourHasSixDigits() {
        assertThat(new Picture("image/png", new Size(1, 1), false, 0xff).placeholderColor())
                .isEqualTo("#0000ff");
    }

    @Test
    void theLimitsOnUploadsAreInclusive() {
        var limits = new ImageLimits(1, 100, 800, Throttle.imagesPerUtcDay(0));

        assertAccepted(() -> limits.checkBytes(100));
        assertRefused(() -> limits.checkBytes(101), Reason.IMAGE_TOO_MANY_BYTES);
        assertAccepted(() -> limits.checkPixels(new Size(40, 20)));
        assertRefused(() -> limits.checkPixels(new Size(40, 21)), Reason.IMAGE_TOO_MANY_PIXELS);
    }

    @Test
    void positionsStartAtOne() {
        assertAccepted(() -> Violations.check(new Placement("Jug", 1)::checked));
        assertRefused(() -> Violations.check(new Placement("Jug", 0)::checked), Reason.TOO_SMALL);
    }

    @ParameterizedTest
    @CsvSource({"'image/avif,image/webp;q=0.5', true", "image/webp;q=0, false", "image/*, false", ", false"})
    void webpIsAcceptedOnlyByName(String header, boolean accepted) {
        assertThat(ImageFormat.isWebpAccepted(header)).isEqualTo(accepted);
    }

    @Test
    void aFocalPointsTagIsInHundredThousandths() {
        assertThat(new FocalPoint(0.25, 0.5).tag()).isEqualTo("25000x50000");
    }
}
