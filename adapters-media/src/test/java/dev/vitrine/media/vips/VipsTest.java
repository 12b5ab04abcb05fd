package dev.vitrine.media.vips;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.vitrine.application.spi.ImageEngine;
import dev.vitrine.domain.image.ImageFormat;
import dev.vitrine.domain.image.Region;
import dev.vitrine.domain.image.Size;
import dev.vitrine.media.builtin.JavaCodecs;
import dev.vitrine.media.pixels.PixelEngine;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VipsTest {
    @TempDir
    Path folder;

    @BeforeEach
    void needsLibvips() {
        assumeTrue(LibVipsLoader.LIBRARY.isPresent() || Boolean.getBoolean("skipNothing"), "libvips is not installed");
    }

    @Test
    void theLoadersOfOtherFormatsAreBlocked() throws IOException {
        Path ppm = Files.writeString(folder.resolve("plain.ppm"), "P3 1 1 255 0 0 0\n");

        try (var image = new VipsPipeline(LibVipsLoader.LIBRARY.orElseThrow())) {
            assertThatThrownBy(() -> image.load("ppmload", ppm)).hasMessageContaining("blocked");
        }
    }

    @Test
    @Tag("slow")
    void twoThousandRendersLeaveNoNativeMemoryOrFileBehind() throws IOException {
        var noise = new BufferedImage(300, 200, BufferedImage.TYPE_3BYTE_BGR);
        new Random(1).nextBytes(((DataBufferByte) noise.getRaster().getDataBuffer()).getData());
        Path file = folder.resolve("noise");
        ImageIO.write(noise, "jpeg", file.toFile());
        ImageEngine engine =
                new PixelEngine(VipsCodecs.ifInstalled(new JavaCodecs(1)).orElseThrow());
        IntConsumer render =
                i -> engine.render(file, Region.allOf(new Size(300, 200)), new Size(270, 180), ImageFormat.JPEG);
        IntStream.range(0, 500).forEach(render);
        Usage before = Usage.now();

        IntStream.range(0, 2000).forEach(render);

        Usage after = Usage.now();
        assertThat(after.bytes() - before.bytes())
                .as("leaking only the files made would take 40 MB")
                .isLessThan(20_000_000);
        assertThat(after.files()).isLessThan(before.files() + 10);
    }

    /** The resident size of this process and its open files. */
    private record Usage(long bytes, int files) {
        static Usage now() throws IOException {
            assumeTrue(Files.exists(Path.of("/proc/self/statm")), "this is not Linux");
            return new Usage(
                    4096
                            * Long.parseLong(Files.readString(Path.of("/proc/self/statm"))
                                    .split(" ")[1]),
                    new File("/proc/self/fd").list().length);
        }
    }
}
