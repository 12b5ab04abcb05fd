package dev.vitrine.media.pixels;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.vitrine.application.spi.ImageEngine;
import dev.vitrine.domain.image.ImageFormat;
import dev.vitrine.domain.image.Region;
import dev.vitrine.domain.image.Size;
import dev.vitrine.media.file.Chroma;
import dev.vitrine.media.file.FileKind;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that real devices and editors write, and that one decoder or another stumbles over. */
@ParameterizedClass(name = "{0}")
@EnumSource(Engines.class)
class UnusualFilesTest {
    @Parameter
    Engines engines;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"png", "gif", "bmp", "tiff"})
    void aThinRedLineStaysRedInItsJpegAndInOneMadeFromThat(String format) throws IOException {
        byte[] graphic = Fixtures.encode(
                Fixtures.draw(64, 64, BufferedImage.TYPE_INT_RGB, (x, y) -> x == 31 ? 0xFF0000 : 0xFFFFFF), format);

        ImageEngine.Rendered first = render(graphic, ImageFormat.JPEG);
        ImageEngine.Rendered second = render(Fixtures.bytesOf(first), ImageFormat.JPEG);

        assertThat(Fixtures.distance(Fixtures.decode(first).getRGB(31, 9), 0xFF0000))
                .isLessThan(40);
        assertThat(Fixtures.distance(Fixtures.decode(second).getRGB(31, 9), 0xFF0000))
                .isLessThan(40);
    }

    @Test
    void aPhotographStaysSubsampled() throws IOException {
        Path rendition = save(Fixtures.bytesOf(render(noise(false), ImageFormat.JPEG)));

        assertThat(Chroma.of(rendition, FileKind.JPEG)).isEqualTo(Chroma.SUBSAMPLED);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aJpegWithNoEndMarkerIsReadIfEveryRowIsThere(boolean progressive) throws IOException {
        byte[] whole = noise(progressive);
        byte[] trailer = {1, 2, 3, (byte) 0xFF, 0x46, 9, 9, 'S', 'E', 'F', 'T'};
        byte[] unmarked = Arrays.copyOf(whole, whole.length - 2);

        assertThat(Fixtures.bytesOf(render(unmarked, ImageFormat.PNG)))
                .isEqualTo(Fixtures.bytesOf(render(whole, ImageFormat.PNG)));
        assertThat(Fixtures.distance(
                        render(SpecimenFiles.join(unmarked, trailer), null).meanColor(),
                        render(whole, null).meanColor()))
                .isLessThan(2);
        assertThatThrownBy(() -> render(Arrays.copyOf(whole, whole.length / 2), null))
                .hasMessageContaining("IMAGE_DAMAGED");
        if (engines == Engines.JAVA) {
            // Mending the end must not make up for missing rows.
            assertThatThrownBy(() -> render(SpecimenFiles.join(Arrays.copyOf(whole, whole.length / 2), trailer), null))
                    .hasMessageContaining("IMAGE_DAMAGED");
        }
    }

    /** Each block of four pixels is four lumas and two chromas. */
    @Test
    void aTiffWithSubsampledYcbcrIsRead() throws IOException {
        byte[] block = {(byte) 135, (byte) 135, (byte) 135, (byte) 135, 74, (byte) 174};
        byte[] data = SpecimenFiles.join(
                Collections.nCopies(Specimen.WIDTH * Specimen.HEIGHT / 4, block).toArray(byte[][]::new));
        byte[] tiff = SpecimenFiles.tiff(
                data,
                new TreeMap<>(Map.of(
                        258, new int[] {8, 8, 8}, 262, 6, 273, 8, 277, 3, 279, data.length, 530, new int[] {2, 2})));

        assertThat(Fixtures.distance(render(tiff, null).meanColor(), 0xC87828)).isLessThan(4);
    }

    @Test
    void aCompleteHeicThatCannotBeDecodedIsNotCalledDamaged() {
        byte[] boxes = "\0\0\0\20ftypheic\0\0\0\0\0\0\0\14meta\0\0\0\0\0\0\0\14mdatdata".getBytes(ISO_8859_1);
        boolean vips = engines == Engines.VIPS;
        engines.get();

        assertThatThrownBy(() -> render(boxes, null))
                .hasMessageContaining(vips ? "IMAGE_DECODER_LACKING" : "NEEDS_VIPS");
        assertThatThrownBy(() -> render(Arrays.copyOf(boxes, boxes.length - 2), null))
                .hasMessageContaining(vips ? "IMAGE_DAMAGED" : "NEEDS_VIPS");
    }

    private static byte[] noise(boolean progressive) throws IOException {
        var random = new Random(5);
        ImageWriter writer = ImageIO.getImageWritersByFormatName("jpeg").next();
        ImageWriteParam param = writer.getDefaultWriteParam();
        param.setProgressiveMode(progressive ? ImageWriteParam.MODE_DEFAULT : ImageWriteParam.MODE_DISABLED);
        var bytes = new ByteArrayOutputStream();
        try (var out = new MemoryCacheImageOutputStream(bytes)) {
            writer.setOutput(out);
            writer.write(
                    null,
                    new IIOImage(
                            Fixtures.draw(160, 96, BufferedImage.TYPE_INT_RGB, (x, y) -> random.nextInt()), null, null),
                    param);
        }
        return bytes.toByteArray();
    }

    private ImageEngine.Rendered render(byte[] bytes, ImageFormat format) throws IOException {
        Path file = save(bytes);
        Size size = engines.get().inspect(file).size();
        return engines.get().render(file, Region.allOf(size), size, format);
    }

    private Path save(byte[] file) throws IOException {
        return Files.write(Files.createTempFile(folder, "image", ""), file);
    }
}
