package dev.vitrine.media.pixels;

import dev.vitrine.domain.image.Size;
import java.util.Arrays;

/**
 * Shrinks a picture as its rows arrive, holding only a few of them. Every source pixel passes through the filter: any
 * skipping of pixels, such as a decoder's own subsampling, turns fine stripes into false patterns.
 */
final class Resampler {
    private final SampleFormat format;
    private final LanczosWeights across;
    private final LanczosWeights down;
    private final Pixels output;
    private final float[] source;
    private final float[][] sums;
    private final float[] pixel;
    private int rowsIn;
    private int rowsOut;

    Resampler(Size from, Size to, SampleFormat format) {
        this.format = format;
        across = new LanczosWeights(from.width(), to.width());
        down = new LanczosWeights(from.height(), to.height());
        output = Pixels.blank(to, format.channels(), format.alpha());
        source = new float[from.width() * format.channels()];
        sums = new float[LanczosWeights.overlap()][source.length];
        pixel = new float[format.channels()];
    }

    void add(byte[] row) {
        load(row);
        for (int out = rowsOut; out < output.size().height() && down.first(out) <= rowsIn; out++) {
            float[] weights = down.weights(out);
            float[] sum = sums[out % sums.length];
            int tap = rowsIn - down.first(out);
            accumulate(sum, source, weights[tap]);
            if (tap == weights.length - 1) {
                if (pixel.length == 3) {
                    finishColorRow(sum);
                } else {
                    finishRow(sum);
                }
                Arrays.fill(sum, 0);
            }
        }
        rowsIn++;
    }

    /** Returns the result. Call this after the last row. */
    Pixels toSrgb() {
        return format.toSrgb(output);
    }

    /** Colours are weighted by their alpha, so that invisible pixels do not bleed into edges. */
    private void load(byte[] row) {
        for (int i = 0; i < source.length; i++) {
            source[i] = row[i] & 0xFF;
        }
        int colors = output.colorChannels();
        for (int i = 0; output.alpha() && i < source.length; i += colors + 1) {
            for (int channel = 0; channel < colors; channel++) {
                source[i + channel] *= source[i + colors] / 255;
            }
        }
    }

    private static void accumulate(float[] sum, float[] row, float weight) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += row[i] * weight;
        }
    }

    /** A version of {@link #finishRow} for three channels. Summing all three in one loop halves the time. */
    private void finishColorRow(float[] row) {
        byte[] samples = output.samples();
        int width = output.size().width();
        for (int x = 0, at = rowsOut++ * width * 3; x < width; x++, at += 3) {
            int from = across.first(x) * 3;
            float first = 0.5f;
            float second = 0.5f;
            float third = 0.5f;
            for (float weight : across.weights(x)) {
                first += weight * row[from];
                second += weight * row[from + 1];
                third += weight * row[from + 2];
                from += 3;
            }
            samples[at] = (byte) SampleFormat.clamp((int) first);
            samples[at + 1] = (byte) SampleFormat.clamp((int) second);
            samples[at + 2] = (byte) SampleFormat.clamp((int) third);
        }
    }

    private void finishRow(float[] row) {
        int channels = pixel.length;
        int at = rowsOut++ * output.size().width() * channels;
        for (int x = 0; x < output.size().width(); x++, at += channels) {
            float[] weights = across.weights(x);
            int start = across.first(x) * channels;
            for (int channel = 0; channel < channels; channel++) {
                float sum = 0;
                for (int tap = 0; tap < weights.length; tap++) {
                    sum += weights[tap] * row[start + tap * channels + channel];
                }
                pixel[channel] = sum;
            }
            store(at);
        }
    }

    private void store(int at) {
        int colors = output.colorChannels();
        float gain = output.alpha() && pixel[colors] >= 0.5f ? 255 / pixel[colors] : 1;
        for (int channel = 0; channel < pixel.length; channel++) {
            output.samples()[at + channel] =
                    (byte) SampleFormat.clamp((int) (pixel[channel] * (channel < colors ? gain : 1) + 0.5f));
        }
    }
}
