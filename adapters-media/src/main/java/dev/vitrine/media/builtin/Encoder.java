package dev.vitrine.media.builtin;

import dev.vitrine.domain.image.ImageFormat;
import dev.vitrine.media.pixels.Pixels;
import java.awt.Transparency;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Writes sRGB pixels, and nothing else, in one of the formats that ImageIO has a writer for. */
final class Encoder {
    private static final float QUALITY = 0.82f;

    private Encoder() {}

    static byte[] encode(Pixels pixels, ImageFormat format) {
        var model = new ComponentColorModel(
                ColorSpace.getInstance(ColorSpace.CS_sRGB),
                pixels.alpha(),
                false,
                pixels.alpha() ? Transparency.TRANSLUCENT : Transparency.OPAQUE,
                DataBuffer.TYPE_BYTE);
        var image = new BufferedImage(model, pixels.raster(pixels.channels()), false, null);
        ImageWriter writer = ImageIO.getImageWritersByFormatName(format.name()).next();
        ImageWriteParam param = writer.getDefaultWriteParam();
        if (format != ImageFormat.PNG) {
            param.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
            param.setCompressionType(format == ImageFormat.WEBP ? "Lossy" : "JPEG");
            param.setCompressionQuality(QUALITY);
        }
        var bytes = new ByteArrayOutputStream();
        try (var out = new MemoryCacheImageOutputStream(bytes)) {
            writer.setOutput(out);
            writer.write(null, new IIOImage(image, null, null), param);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            writer.dispose();
        }
        return bytes.toByteArray();
    }
}
