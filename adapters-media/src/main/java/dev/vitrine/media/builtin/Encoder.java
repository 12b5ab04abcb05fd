package dev.vitrine.media.builtin;

import com.luciad.imageio.webp.WebPWriteParam;
import dev.vitrine.domain.image.ImageFormat;
import dev.vitrine.media.file.Chroma;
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
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Encodes sRGB pixels with ImageIO, and writes no metadata. */
final class Encoder {
    private static final float QUALITY = 0.82f;

    private Encoder() {}

    static byte[] encode(Pixels pixels, ImageFormat format, Chroma chroma) {
        var model = new ComponentColorModel(
                ColorSpace.getInstance(ColorSpace.CS_sRGB),
                pixels.alpha(),
                false,
                pixels.alpha() ? Transparency.TRANSLUCENT : Transparency.OPAQUE,
                DataBuffer.TYPE_BYTE);
        var image = new BufferedImage(model, pixels.raster(), false, null);
        ImageWriter writer = ImageIO.getImageWritersByFormatName(format.name()).next();
        ImageWriteParam param = writer.getDefaultWriteParam();
        if (format != ImageFormat.PNG) {
            param.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
            param.setCompressionType(format == ImageFormat.WEBP ? "Lossy" : "JPEG");
            param.setCompressionQuality(QUALITY);
        }
        if (param instanceof WebPWriteParam webp) {
            // Lossy WebP always subsamples colour. Sharp YUV is slower, but keeps more of a thin line's colour.
            webp.setUseSharpYUV(chroma == Chroma.FULL);
        }
        var bytes = new ByteArrayOutputStream();
        try (var out = new MemoryCacheImageOutputStream(bytes)) {
            writer.setOutput(out);
            IIOMetadata metadata = format == ImageFormat.JPEG && chroma == Chroma.FULL
                    ? withoutSubsampling(writer, image, param)
                    : null;
            writer.write(null, new IIOImage(image, null, metadata), param);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            writer.dispose();
        }
        return bytes.toByteArray();
    }

    private static IIOMetadata withoutSubsampling(ImageWriter writer, BufferedImage image, ImageWriteParam param)
            throws IOException {
        IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), param);
        var tree = (IIOMetadataNode) metadata.getAsTree(metadata.getNativeMetadataFormatName());
        var luma = (IIOMetadataNode) tree.getElementsByTagName("componentSpec").item(0);
        luma.setAttribute("HsamplingFactor", "1");
        luma.setAttribute("VsamplingFactor", "1");
        metadata.setFromTree(metadata.getNativeMetadataFormatName(), tree);
        return metadata;
    }
}
