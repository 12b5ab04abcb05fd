package dev.vitrine.media.pixels;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.application.spi.ImageEngine;
import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriter;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Image files drawn here, and ways to look at what an engine makes of them. */
final class Fixtures {
    private Fixtures() {}

    static BufferedImage draw(int width, int height, int type, IntBinaryOperator argb) {
        var image = new BufferedImage(width, height, type);
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                image.setRGB(x, y, argb.applyAsInt(x, y));
            }
        }
        return image;
    }

    static byte[] encode(BufferedImage image, String format) throws IOException {
        var bytes = new ByteArrayOutputStream();
        assertThat(ImageIO.write(image, format, bytes)).isTrue();
        return bytes.toByteArray();
    }

    /** With an EXIF block that has the orientation, and a maker's name that must not reach a rendition. */
    static byte[] withExif(byte[] jpeg, int orientation) {
        ByteBuffer exif = ByteBuffer.allocate(52)
                .put("Exif\0\0MM\0*".getBytes(ISO_8859_1))
                .putInt(8)
                .putShort((short) 2);
        exif.putShort((short) 0x010F).putShort((short) 2).putInt(8).putInt(38);
        exif.putShort((short) 0x0112).putShort((short) 3).putInt(1).putInt(orientation << 16);
        return withSegment(
                jpeg, 0xE1, exif.putInt(0).put("Private\0".getBytes(ISO_8859_1)).array());
    }

    /** As Adobe writes it: inverted, so that 0 is full ink. */
    static byte[] redCmykJpeg(boolean withProfile) throws IOException {
        WritableRaster inks = Raster.createInterleavedRaster(DataBuffer.TYPE_BYTE, 32, 32, 4, null);
        for (int i = 0; i < 32 * 32; i++) {
            inks.setPixel(i % 32, i / 32, new int[] {255, 0, 0, 255});
        }
        var bytes = new ByteArrayOutputStream();
        ImageWriter writer = ImageIO.getImageWritersByFormatName("jpeg").next();
        try (var out = new MemoryCacheImageOutputStream(bytes)) {
            writer.setOutput(out);
            writer.write(new IIOImage(inks, null, null));
        }
        byte[] jpeg = asAdobeCmyk(bytes.toByteArray());
        return withProfile ? withProfile(jpeg, CmykProfile.bytes()) : jpeg;
    }

    static byte[] asAdobeCmyk(byte[] jpeg) {
        return withSegment(jpeg, 0xEE, "Adobe\0d\0\0\0\0\0".getBytes(ISO_8859_1));
    }

    static byte[] withProfile(byte[] jpeg, byte[] profile) {
        return withSegment(
                jpeg,
                0xE2,
                ByteBuffer.allocate(14 + profile.length)
                        .put("ICC_PROFILE\0\1\1".getBytes(ISO_8859_1))
                        .put(profile)
                        .array());
    }

    static byte[] linearRgbProfile() {
        return ICC_Profile.getInstance(ColorSpace.CS_LINEAR_RGB).getData();
    }

    static byte[] bytesOf(ImageEngine.Rendered rendered) throws IOException {
        try (InputStream in = rendered.content().open()) {
            return in.readAllBytes();
        }
    }

    static BufferedImage decode(ImageEngine.Rendered rendered) throws IOException {
        return ImageIO.read(new ByteArrayInputStream(bytesOf(rendered)));
    }

    /** The largest difference in any of red, green and blue. */
    static int distance(int a, int b) {
        return IntStream.of(0, 8, 16)
                .map(shift -> Math.abs((a >> shift & 0xFF) - (b >> shift & 0xFF)))
                .max()
                .orElseThrow();
    }

    private static byte[] withSegment(byte[] jpeg, int marker, byte[] data) {
        return ByteBuffer.allocate(jpeg.length + 4 + data.length)
                .put(jpeg, 0, 2)
                .put((byte) 0xFF)
                .put((byte) marker)
                .putShort((short) (data.length + 2))
                .put(data)
                .put(jpeg, 2, jpeg.length - 2)
                .array();
    }
}
