package dev.vitrine.media.pixels;

import dev.vitrine.domain.image.Size;
import java.awt.image.DataBufferByte;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Interleaved 8-bit samples, row by row. Alpha, if any, is the last channel and is not premultiplied. */
@SuppressWarnings("ArrayRecordComponent") // Never compared, so array identity does no harm.
public record Pixels(Size size, int channels, boolean alpha, byte[] samples) {

    public static Pixels blank(Size size, int channels, boolean alpha) {
        return new Pixels(size, channels, alpha, new byte[Math.toIntExact(size.pixels() * channels)]);
    }

    int colorChannels() {
        return alpha ? channels - 1 : channels;
    }

    boolean isTransparent() {
        for (int i = channels - 1; alpha && i < samples.length; i += channels) {
            if (samples[i] != (byte) 255) {
                return true;
            }
        }
        return false;
    }

    Pixels withoutAlpha() {
        if (!alpha) {
            return this;
        }
        Pixels colors = blank(size, channels - 1, false);
        for (int from = 0, to = 0; from < samples.length; from += channels, to += colors.channels) {
            System.arraycopy(samples, from, colors.samples, to, colors.channels);
        }
        return colors;
    }

    /** Adds the other picture's alpha channel. These pixels must be RGB. */
    Pixels withAlphaOf(Pixels other) {
        Pixels rgba = blank(size, 4, true);
        for (int pixel = 0; pixel < samples.length / 3; pixel++) {
            System.arraycopy(samples, 3 * pixel, rgba.samples, 4 * pixel, 3);
            rgba.samples[4 * pixel + 3] = other.samples[(pixel + 1) * other.channels - 1];
        }
        return rgba;
    }

    /** Flattens RGB or RGBA pixels onto a white background. */
    Pixels overWhite() {
        if (!alpha) {
            return this;
        }
        Pixels flat = blank(size, 3, false);
        for (int from = 0, to = 0; from < samples.length; from += 4) {
            int opacity = samples[from + 3] & 0xFF;
            for (int channel = 0; channel < 3; channel++) {
                flat.samples[to++] = (byte) (255 - ((255 - (samples[from + channel] & 0xFF)) * opacity + 127) / 255);
            }
        }
        return flat;
    }

    /** Returns the mean colour. These pixels must be RGB. */
    int meanColor() {
        long red = 0;
        long green = 0;
        long blue = 0;
        for (int i = 0; i < samples.length; i += 3) {
            red += samples[i] & 0xFF;
            green += samples[i + 1] & 0xFF;
            blue += samples[i + 2] & 0xFF;
        }
        return mean(red) << 16 | mean(green) << 8 | mean(blue);
    }

    /** Centres the picture on a canvas. The margin is white, or transparent if there is alpha. */
    Pixels centredIn(Size canvas) {
        if (canvas.equals(size)) {
            return this;
        }
        Pixels padded = blank(canvas, channels, alpha);
        Arrays.fill(padded.samples, alpha ? 0 : (byte) 255);
        int left = (canvas.width() - size.width()) / 2;
        int top = (canvas.height() - size.height()) / 2;
        int rowBytes = size.width() * channels;
        for (int y = 0; y < size.height(); y++) {
            System.arraycopy(
                    samples, y * rowBytes, padded.samples, ((top + y) * canvas.width() + left) * channels, rowBytes);
        }
        return padded;
    }

    /** A view that shares the samples. */
    public WritableRaster raster() {
        return Raster.createInterleavedRaster(
                new DataBufferByte(samples, samples.length),
                size.width(),
                size.height(),
                size.width() * channels,
                channels,
                IntStream.range(0, channels).toArray(),
                null);
    }

    private int mean(long sum) {
        return (int) Math.round((double) sum / size.pixels());
    }
}
