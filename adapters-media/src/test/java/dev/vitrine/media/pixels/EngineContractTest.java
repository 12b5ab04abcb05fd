package dev.vitrine.media.pixels;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.vitrine.application.spi.ImageEngine;
import dev.vitrine.domain.image.ImageFormat;
import dev.vitrine.domain.image.Region;
import dev.vitrine.domain.image.Size;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What every image engine must do. */
@ParameterizedClass(name = "{0}")
@EnumSource(Engines.class)
class EngineContractTest {
    private static final int RED = 0xFFFF0000;
    private static final int GREEN = 0xFF00FF00;
    private static final int BLUE = 0xFF0000FF;
    private static final int WHITE = 0xFFFFFFFF;

    @Parameter
    Engines engines;

    @TempDir
    Path folder;

    private ImageEngine engine;

    @BeforeEach
    void chooseEngine() {
        engine = engines.get();
    }

    /** The stored picture is red, green, blue, white in reading order; the second column is how it is then seen. */
    @ParameterizedTest
    @CsvSource({"1, RGBW", "2, GRWB", "3, WBGR", "4, BWRG", "5, RBGW", "6, BRWG", "7, WGBR", "8, GWRB"})
    void everyOrientationIsUprightInEveryRenditionAndNoneKeepsMetadata(int orientation, String seen)
            throws IOException {
        int[] colors = {RED, GREEN, BLUE, WHITE};
        Path file = save(Fixtures.withExif(
                Fixtures.encode(
                        Fixtures.draw(40, 20, BufferedImage.TYPE_INT_RGB, (x, y) -> colors[x / 20 + y / 10 * 2]),
                        "jpeg"),
                orientation));
        Size size = engine.inspect(file).size();

        assertThat(size).isEqualTo(orientation < 5 ? new Size(40, 20) : new Size(20, 40));
        for (ImageFormat format : List.of(ImageFormat.JPEG, ImageFormat.PNG, ImageFormat.WEBP)) {
            ImageEngine.Rendered rendered = engine.render(file, Region.allOf(size), size.within(32, 32), format);
            BufferedImage image = Fixtures.decode(rendered);
            for (int corner = 0; corner < 4; corner++) {
                assertColor(
                        image.getRGB(corner % 2 * (image.getWidth() - 1), corner / 2 * (image.getHeight() - 1)),
                        colors["RGBW".indexOf(seen.charAt(corner))],
                        60);
            }
            assertThat(new String(Fixtures.bytesOf(rendered), ISO_8859_1))
                    .doesNotContain("Private")
                    .doesNotContainIgnoringCase("exif");
        }
        var topRight = new Region(size.width() - 6, 0, new Size(6, 6));
        assertColor(
                engine.render(file, topRight, new Size(3, 3), null).meanColor(),
                colors["RGBW".indexOf(seen.charAt(1))],
                40);
    }

    @Test
    void transparencySurvivesWhereTheFormatHasIt() throws IOException {
        Path file = redDotOnNothing();

        assertThat(render(file, 40, null).transparent()).isTrue();
        for (ImageFormat format : List.of(ImageFormat.PNG, ImageFormat.WEBP)) {
            BufferedImage image = Fixtures.decode(render(file, 40, format));
            assertThat(List.of(image.getRGB(0, 0) >>> 24, image.getRGB(20, 20) >>> 24))
                    .containsExactly(0, 255);
        }
    }

    @Test
    void transparencyIsWhiteInJpeg() throws IOException {
        assertColor(
                Fixtures.decode(render(redDotOnNothing(), 80, ImageFormat.JPEG)).getRGB(0, 0), WHITE, 4);
    }

    @Test
    void anAlphaChannelThatIsAllOpaqueIsNoTransparency() throws IOException {
        assertThat(render(
                                save(Fixtures.encode(
                                        Fixtures.draw(333, 77, BufferedImage.TYPE_INT_ARGB, (x, y) -> RED), "png")),
                                100,
                                null)
                        .transparent())
                .isFalse();
    }

    @Test
    void aRedCmykJpegIsRedWithAndWithoutAProfile() throws IOException {
        assertColor(render(save(Fixtures.redCmykJpeg(false)), 16, null).meanColor(), RED, 45);
        assertColor(render(save(Fixtures.redCmykJpeg(true)), 16, null).meanColor(), CmykProfile.RED, 10);
    }

    @Test
    void aProfileIsApplied() throws IOException {
        assertColor(render(greyWith(Fixtures.linearRgbProfile()), 8, null).meanColor(), 0xBCBCBC, 3);
    }

    @Test
    void aDamagedProfileIsIgnored() throws IOException {
        assertColor(render(greyWith(new byte[200]), 8, null).meanColor(), 0x808080, 2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"jpeg", "png", "gif", "webp", "tiff", "bmp"})
    void eachFormatIsReadToTheExactSizeAsked(String format) throws IOException {
        Path file = save(redAboveBlue(format));

        for (int width : List.of(1, 100, 299, 1203)) {
            BufferedImage image = Fixtures.decode(render(file, width, ImageFormat.PNG));
            assertThat(new Size(image.getWidth(), image.getHeight()))
                    .isEqualTo(new Size(1203, 801).within(width, 9999));
        }
        assertColor(render(file, 100, null).meanColor(), 0x7F0080, 4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"jpeg", "png", "gif", "webp", "tiff", "bmp"})
    void eachFormatIsRefusedWhenCutShort(String format) throws IOException {
        byte[] whole = redAboveBlue(format);

        assertThatThrownBy(() -> render(save(Arrays.copyOf(whole, whole.length / 2)), 100, null))
                .hasMessageContaining("IMAGE_DAMAGED");
    }

    /** Past the frequency that the small picture can hold, all must be an even grey. */
    @ParameterizedTest
    @CsvSource({"png, 100", "jpeg, 100", "png, 200", "jpeg, 200", "jpeg, 400", "png, 600"})
    void aZonePlateAndFineStripesShowNoFalsePatterns(String format, int width) throws IOException {
        int side = 1600;
        BufferedImage plate = Fixtures.decode(render(
                save(Fixtures.encode(
                        Fixtures.draw(
                                side,
                                side,
                                BufferedImage.TYPE_INT_RGB,
                                (x, y) -> 0x010101
                                        * (int) Math.round(
                                                127.5 + 127.5 * Math.cos(Math.PI * (x * x + y * y) / 2 / side))),
                        format)),
                width,
                ImageFormat.PNG));
        BufferedImage stripes = Fixtures.decode(render(
                save(Fixtures.encode(
                        Fixtures.draw(side, 160, BufferedImage.TYPE_INT_RGB, (x, y) -> x % 3 == 0 ? WHITE : 0),
                        format)),
                width,
                ImageFormat.PNG));

        int beyond = (int) (1.6 * width * width / side);
        double squares = IntStream.range(beyond, width - 4)
                .mapToDouble(x -> Math.pow((plate.getRGB(x, 4) & 0xFF) - 127.5, 2))
                .average()
                .orElseThrow();
        assertThat(Math.sqrt(squares)).isLessThan(6);
        IntStream.range(4, width - 4).forEach(x -> assertColor(stripes.getRGB(x, 4), 0x555555, 8));
    }

    @Test
    void avifIsWrittenAndReadOnlyWithLibvips() throws IOException {
        if (engines == Engines.JAVA) {
            assertThat(engine.writes(ImageFormat.AVIF)).isFalse();
            assertThatThrownBy(() -> engine.inspect(save("\0\0\0\30ftypavif".getBytes(ISO_8859_1))))
                    .hasMessageContainingAll("NEEDS_VIPS", "AVIF");
            return;
        }
        assumeTrue(engine.writes(ImageFormat.AVIF) || Boolean.getBoolean("skipNothing"), "libheif has no AV1 encoder");
        Path bmp = save(Fixtures.encode(Fixtures.draw(99, 51, BufferedImage.TYPE_INT_RGB, (x, y) -> BLUE), "bmp"));

        for (int width : List.of(99, 1)) {
            Path avif = save(Fixtures.bytesOf(render(bmp, width, ImageFormat.AVIF)));
            assertThat(engine.inspect(avif).mediaType()).isEqualTo("image/avif");
            assertColor(render(avif, width, null).meanColor(), BLUE, 8);
        }
    }

    private Path redDotOnNothing() throws IOException {
        return save(Fixtures.encode(
                Fixtures.draw(
                        160, 160, BufferedImage.TYPE_INT_ARGB, (x, y) -> Math.hypot(x - 80, y - 80) < 16 ? RED : 0),
                "png"));
    }

    private Path greyWith(byte[] profile) throws IOException {
        byte[] grey = Fixtures.encode(Fixtures.draw(16, 16, BufferedImage.TYPE_INT_RGB, (x, y) -> 0x808080), "jpeg");
        return save(Fixtures.withProfile(grey, profile));
    }

    private static byte[] redAboveBlue(String format) throws IOException {
        return Fixtures.encode(
                Fixtures.draw(1203, 801, BufferedImage.TYPE_3BYTE_BGR, (x, y) -> y < 400 ? RED : BLUE), format);
    }

    private ImageEngine.Rendered render(Path file, int width, ImageFormat format) {
        Size size = engine.inspect(file).size();
        return engine.render(file, Region.allOf(size), size.within(width, 9999), format);
    }

    private Path save(byte[] file) throws IOException {
        return Files.write(Files.createTempFile(folder, "image", ""), file);
    }

    private static void assertColor(int actual, int expected, int tolerance) {
        assertThat(Fixtures.distance(actual, expected))
                .as("%06x against %06x", actual, expected)
                .isLessThanOrEqualTo(tolerance);
    }
}
