package dev.vitrine.media.pixels;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.application.spi.ImageEngine;
import dev.vitrine.domain.failure.Refusal;
import dev.vitrine.domain.image.ImageFormat;
import dev.vitrine.domain.image.Region;
import dev.vitrine.domain.image.Size;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** Every combination of format, channels, depth, alpha, profile, orientation and interlacing, pixel by pixel. */
@ParameterizedClass(name = "{0}")
@EnumSource(Engines.class)
@Tag("slow")
class PictureMatrixTest {
    @Parameter
    Engines engines;

    @TempDir
    Path folder;

    @Test
    void everyPixelOfEveryCombinationHasItsColourAndOpacity() throws IOException {
        ImageEngine engine = engines.get();
        List<Specimen> specimens = Specimen.all().toList();
        var wrong = new ArrayList<String>();
        for (Specimen specimen : specimens) {
            Path file = Files.write(
                    folder.resolve("specimen" + specimens.indexOf(specimen)), SpecimenFiles.write(specimen));
            try {
                // Every other one is also scaled, so that each combination meets the resampler in some orientations.
                firstDifference(engine, file, specimen, 1 + specimen.orientation() / 2 % 2)
                        .ifPresent(found -> wrong.add(specimen + ": " + found));
            } catch (Refusal refused) {
                wrong.add(specimen + ": " + refused.getMessage());
            }
        }

        assertThat(specimens).hasSizeGreaterThan(900);
        assertThat(wrong).isEmpty();
    }

    @Test
    void mutatedFilesAreReadOrRefusedAndNeverCrash() throws IOException {
        ImageEngine engine = engines.get();
        List<Specimen> specimens =
                Specimen.all().filter(specimen -> specimen.orientation() == 1).toList();
        var random = new Random(12);
        var outcomes = new TreeSet<String>();
        for (int i = 0; i < 1200; i++) {
            byte[] bytes = SpecimenFiles.write(specimens.get(i % specimens.size()));
            for (int flips = 1 + random.nextInt(3); flips > 0; flips--) {
                // Headers are at the start, and in these TIFFs at the end.
                int offset = random.nextInt(Math.min(bytes.length, 200));
                bytes[random.nextBoolean() ? offset : bytes.length - 1 - offset] = (byte) random.nextInt();
            }
            Path file = Files.write(
                    folder.resolve("mutant" + i),
                    i % 5 == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes);
            try {
                ImageEngine.Header header = engine.inspect(file);
                if (header.size().pixels() < 1_000_000 && header.decodingBytes() < 20_000_000) {
                    engine.render(
                            file, Region.allOf(header.size()), header.size().within(16, 16), null);
                    outcomes.add("read");
                }
            } catch (Refusal refused) {
                outcomes.add(refused.failures().get(0).code().name());
            }
        }

        assertThat(outcomes).containsExactly("IMAGE_UNREADABLE", "read");
    }

    private static Optional<String> firstDifference(ImageEngine engine, Path file, Specimen specimen, int shrink)
            throws IOException {
        Size size = engine.inspect(file).size();
        if (!size.equals(
                specimen.orientation() < 5
                        ? new Size(Specimen.WIDTH, Specimen.HEIGHT)
                        : new Size(Specimen.HEIGHT, Specimen.WIDTH))) {
            return Optional.of(size.toString());
        }
        BufferedImage image = Fixtures.decode(
                engine.render(file, Region.allOf(size), size.within(size.width() / shrink, 99), ImageFormat.PNG));
        // Scaling and JPEG blend the pixels along the edges of patches.
        int margin = shrink > 1 ? 6 : specimen.format().equals("jpeg") ? 2 : 0;
        for (int i = 0; i < image.getWidth() * image.getHeight(); i++) {
            int x = i % image.getWidth() * shrink;
            int y = i / image.getWidth() * shrink;
            int expected = specimen.expected(x, y);
            int actual = image.getRGB(x / shrink, y / shrink);
            boolean inside = IntStream.of(x, y)
                    .allMatch(at -> at % Specimen.PATCH >= margin && at % Specimen.PATCH < Specimen.PATCH - margin);
            if (inside
                    && (Math.abs((actual >>> 24) - (expected >>> 24)) > 1
                            || (expected >>> 24 > 0 && Fixtures.distance(actual, expected) > 4))) {
                return Optional.of("%08x and not %08x at %d,%d".formatted(actual, expected, x, y));
            }
        }
        return Optional.empty();
    }
}
