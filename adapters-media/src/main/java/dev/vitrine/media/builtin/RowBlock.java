package dev.vitrine.media.builtin;

import dev.vitrine.media.pixels.SampleFormat;
import java.awt.color.ColorSpace;
import java.awt.color.ICC_ColorSpace;
import java.awt.color.ICC_Profile;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.Raster;
import org.jspecify.annotations.Nullable;

/** Some decoded rows of a picture. */
record RowBlock(SampleFormat format, Rows rows) {

    /** Gives each row as interleaved 8-bit samples. */
    interface Rows {
        void copy(int y, byte[] into);
    }

    static RowBlock of(Raster bytes, SampleFormat format) {
        return new RowBlock(
                format,
                (y, into) -> bytes.getDataElements(bytes.getMinX(), bytes.getMinY() + y, bytes.getWidth(), 1, into));
    }

    /** Copies raw samples where possible, because {@code getRGB} treats grey as linear and brightens it. */
    static RowBlock of(BufferedImage image, @Nullable ICC_Profile embedded) {
        ColorModel model = image.getColorModel();
        int space = model.getColorSpace().getType();
        boolean direct = space == ColorSpace.TYPE_GRAY || space == ColorSpace.TYPE_RGB || space == ColorSpace.TYPE_CMYK;
        if (!direct
                || !(model instanceof ComponentColorModel)
                || image.getRaster().getNumBands() != model.getNumComponents()) {
            return new RowBlock(
                    SampleFormat.plain(3, model.hasAlpha(), embedded), (y, into) -> copyRgb(image, y, into));
        }
        image.coerceData(false);
        SampleFormat format = SampleFormat.plain(
                model.getNumColorComponents(),
                model.hasAlpha(),
                embedded != null ? embedded : ownProfile(model.getColorSpace()));
        boolean bytes = model.getTransferType() == DataBuffer.TYPE_BYTE && model.getComponentSize(0) == 8;
        return bytes ? of(image.getRaster(), format) : new RowBlock(format, (y, into) -> copyScaled(image, y, into));
    }

    /** Undoes premultiplied alpha. */
    RowBlock dividedByAlpha() {
        int colors = format.colorChannels();
        return new RowBlock(format, (y, into) -> {
            rows.copy(y, into);
            for (int at = 0; at < into.length; at += colors + 1) {
                int alpha = Math.max(1, into[at + colors] & 0xFF);
                for (int i = at; i < at + colors; i++) {
                    into[i] = (byte) SampleFormat.clamp(((into[i] & 0xFF) * 255 + alpha / 2) / alpha);
                }
            }
        });
    }

    private static @Nullable ICC_Profile ownProfile(ColorSpace space) {
        boolean assumed = space.isCS_sRGB() || space.equals(ColorSpace.getInstance(ColorSpace.CS_GRAY));
        return !assumed && space instanceof ICC_ColorSpace icc ? icc.getProfile() : null;
    }

    private static void copyRgb(BufferedImage image, int y, byte[] into) {
        boolean alpha = image.getColorModel().hasAlpha();
        int at = 0;
        for (int argb : image.getRGB(0, y, image.getWidth(), 1, null, 0, image.getWidth())) {
            into[at++] = (byte) (argb >> 16);
            into[at++] = (byte) (argb >> 8);
            into[at++] = (byte) argb;
            if (alpha) {
                into[at++] = (byte) (argb >> 24);
            }
        }
    }

    private static void copyScaled(BufferedImage image, int y, byte[] into) {
        ColorModel model = image.getColorModel();
        boolean floating =
                model.getTransferType() == DataBuffer.TYPE_FLOAT || model.getTransferType() == DataBuffer.TYPE_DOUBLE;
        float scale = floating ? 255 : 255f / ((1L << model.getComponentSize(0)) - 1);
        float[] samples = image.getRaster().getPixels(0, y, image.getWidth(), 1, (float[]) null);
        for (int i = 0; i < samples.length; i++) {
            into[i] = (byte) SampleFormat.clamp(Math.round(samples[i] * scale));
        }
    }
}
