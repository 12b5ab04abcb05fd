package dev.vitrine.media.pixels;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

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
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Public test files, in the folder that {@code -DsampleImages} names, against the values in its manifest.tsv. */
@EnabledIfSystemProperty(named = "sampleImages", matches = ".+")
class SampleImagesTest {
    private static final Pattern OTHER_READING = Pattern.compile("ImageMagick mean \\S+ quadrants ([\\d,;]+)");

    static Stream<Arguments> samples() throws IOException {
        return Files.readAllLines(Path.of(System.getProperty("sampleImages"), "manifest.tsv")).stream()
                .skip(1)
                .map(line -> List.of(line.split("\t", -1)))
                .flatMap(row -> Arrays.stream(Engines.values()).map(engine -> Arguments.of(engine, row.get(0), row)));
    }

    @ParameterizedTest(name = "{0} {1}")
    @MethodSource("samples")
    void hasItsSizeAndColours(Engines engines, String name, List<String> row) throws IOException {
        ImageEngine engine = engines.get();
        Path file = Path.of(System.getProperty("sampleImages"), name);
        String format = row.get(2).toUpperCase(Locale.ROOT);
        if (format.equals("SVG") || (engines == Engines.JAVA && format.matches("HEIC|AVIF"))) {
            assertThatThrownBy(() -> engine.inspect(file)).hasMessageContainingAll("IMAGE_FORMAT", format);
            return;
        }
        Size size = engine.inspect(file).size();
        ImageEngine.Rendered rendered =
                engine.render(file, Region.allOf(size), size.within(400, 400), ImageFormat.JPEG);
        BufferedImage image = Fixtures.decode(rendered);

        assertThat(size).isEqualTo(new Size(Integer.parseInt(row.get(3)), Integer.parseInt(row.get(4))));
        assertThat(new String(Fixtures.bytesOf(rendered), ISO_8859_1)).doesNotContain("Exif\0", "ns.adobe.com");
        assertThat(Stream.concat(
                                Stream.of(row.get(9)),
                                OTHER_READING.matcher(row.get(12)).results().map(other -> other.group(1)))
                        .map(quadrants -> error(image, quadrants)))
                .anyMatch(error -> error <= 12);
    }

    private static int error(BufferedImage image, String quadrants) {
        int width = image.getWidth() / 2;
        int height = image.getHeight() / 2;
        return IntStream.range(0, 12)
                .map(i -> {
                    int[] pixels = image.getRGB(i / 3 % 2 * width, i / 6 * height, width, height, null, 0, width);
                    double mean = Arrays.stream(pixels)
                            .map(rgb -> rgb >> (16 - i % 3 * 8) & 0xFF)
                            .average()
                            .orElseThrow();
                    return (int) Math.abs(
                            Math.round(mean) - Integer.parseInt(quadrants.split("[,;]")[i]));
                })
                .max()
                .orElseThrow();
    }
}
