package dev.vitrine.media.pixels;

import java.awt.color.ICC_Profile;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a file's samples mean. Pictures are scaled in their own coding and converted afterwards, when they are small.
 *
 * @param luma whether the first three channels are stored as YCbCr
 * @param inverted whether 0 is full ink, as in Adobe's CMYK JPEGs
 */
public record SampleFormat(
        int colorChannels,
        boolean alpha,
        boolean luma,
        boolean inverted,
        @Nullable ICC_Profile profile) {

    public static SampleFormat plain(int colorChannels, boolean alpha, @Nullable ICC_Profile profile) {
        return new SampleFormat(colorChannels, alpha, false, false, profile);
    }

    public int channels() {
        return alpha ? colorChannels + 1 : colorChannels;
    }

    boolean hasAlphaAndProfile() {
        return alpha && profile != null && profile.getNumComponents() == colorChannels;
    }

    /** Converts to RGB, or to RGBA if there is alpha. The input's samples may be overwritten. */
    Pixels toSrgb(Pixels pixels) {
        if (luma) {
            undoLuma(pixels);
        }
        if (inverted) {
            invert(pixels);
        }
        if (colorChannels == 3 && profile == null) {
            return pixels;
        }
        Pixels colors = pixels.withoutAlpha();
        Pixels rgb = Optional.ofNullable(profile)
                .flatMap(embedded -> Profiles.toSrgb(colors, embedded))
                .orElseGet(() -> convertNaively(colors));
        return alpha ? rgb.withAlphaOf(pixels) : rgb;
    }

    private Pixels convertNaively(Pixels colors) {
        Pixels rgb = Pixels.blank(colors.size(), 3, false);
        byte[] in = colors.samples();
        for (int from = 0, to = 0; from < in.length; from += colorChannels, to += 3) {
            for (int channel = 0; channel < 3; channel++) {
                rgb.samples()[to + channel] = switch (colorChannels) {
                    case 1 -> in[from];
                    case 4 -> (byte) ((~in[from + channel] & 0xFF) * (~in[from + 3] & 0xFF) / 255);
                    default -> in[from + channel];
                };
            }
        }
        return rgb;
    }

    /** JFIF's formulas in 16-bit fixed point. In YCCK they give the complement of the three stored inks. */
    private void undoLuma(Pixels pixels) {
        byte[] samples = pixels.samples();
        int complement = colorChannels == 4 ? 0xFF : 0;
        for (int i = 0, step = channels(); i < samples.length; i += step) {
            int y = ((samples[i] & 0xFF) << 16) + 32768;
            int cb = (samples[i + 1] & 0xFF) - 128;
            int cr = (samples[i + 2] & 0xFF) - 128;
            samples[i] = (byte) (clamp((y + 91881 * cr) >> 16) ^ complement);
            samples[i + 1] = (byte) (clamp((y - 22554 * cb - 46802 * cr) >> 16) ^ complement);
            samples[i + 2] = (byte) (clamp((y + 116130 * cb) >> 16) ^ complement);
        }
    }

    private static void invert(Pixels pixels) {
        byte[] samples = pixels.samples();
        for (int i = 0; i < samples.length; i++) {
            samples[i] = (byte) ~samples[i];
        }
    }

    public static int clamp(int sample) {
        return Math.max(0, Math.min(255, sample));
    }
}
