package dev.vitrine.media.pixels;

/** The Lanczos weight of each source sample in each output sample, along one axis. */
final class LanczosWeights {
    private static final int LOBES = 3;

    private final int[] first;
    private final float[][] weights;

    LanczosWeights(int from, int to) {
        first = new int[to];
        weights = new float[to][];
        double scale = (double) from / to;
        double reach = from == to ? 0.5 : LOBES * scale;
        for (int out = 0; out < to; out++) {
            double centre = (out + 0.5) * scale - 0.5;
            int start = (int) Math.max(0, Math.ceil(centre - reach));
            float[] row = new float[(int) Math.min(from - 1, Math.floor(centre + reach)) - start + 1];
            float sum = 0;
            for (int i = 0; i < row.length; i++) {
                row[i] = (float) lanczos((start + i - centre) / scale);
                sum += row[i];
            }
            for (int i = 0; i < row.length; i++) {
                row[i] /= sum;
            }
            first[out] = start;
            weights[out] = row;
        }
    }

    /** Returns the most output samples that one source sample contributes to. */
    static int overlap() {
        return 2 * LOBES + 2;
    }

    int first(int out) {
        return first[out];
    }

    float[] weights(int out) {
        return weights[out];
    }

    private static double lanczos(double x) {
        double angle = Math.PI * x;
        return x == 0 ? 1 : LOBES * Math.sin(angle) * Math.sin(angle / LOBES) / (angle * angle);
    }
}
