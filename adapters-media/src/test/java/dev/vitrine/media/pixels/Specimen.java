package dev.vitrine.media.pixels;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One combination of what an image file can have, with the samples to store and the colours that they mean. The
 * colours come from the formulas of the profiles, and not from any colour engine.
 */
record Specimen(
        String format, Model model, int depth, Alpha alpha, boolean profiled, int orientation, boolean interlaced) {
    static final int WIDTH = 48;
    static final int HEIGHT = 32;
    static final int PATCH = 16;

    private static final int[][] RGB = {
        {200, 120, 40}, {60, 160, 90}, {90, 80, 200}, {235, 235, 235}, {70, 70, 70}, {190, 90, 150}
    };
    private static final int[][] INKS = {
        {0, 255, 255, 0}, {0, 0, 0, 0}, {0, 0, 0, 255}, {0, 0, 0, 0}, {0, 255, 255, 0}, {0, 255, 255, 0}
    };
    private static final int[] OPACITY = {128, 255, 192, 255, 0, 128};

    /** Linear Display P3 to linear sRGB. */
    private static final double[][] TO_SRGB = {{1.2249, -0.2249, 0}, {-0.0421, 1.0421, 0}, {-0.0196, -0.0786, 1.0983}};

    static Stream<Specimen> all() {
        var all = new ArrayList<Specimen>();
        for (String format : List.of("png", "tiff", "jpeg", "webp", "gif", "bmp")) {
            for (Model model : Model.values()) {
                for (Alpha alpha : Alpha.values()) {
                    for (int flags = 0; flags < 8; flags++) {
                        for (int orientation = 1; orientation <= 8; orientation++) {
                            all.add(new Specimen(
                                    format,
                                    model,
                                    flags % 2 == 0 ? 8 : 16,
                                    alpha,
                                    flags / 2 % 2 == 1,
                                    orientation,
                                    flags >= 4));
                        }
                    }
                }
            }
        }
        return all.stream().filter(Specimen::isPossible);
    }

    /** For TIFF, interlaced stands for planes that are stored apart. */
    private boolean isPossible() {
        boolean plain = depth == 8 && alpha != Alpha.PREMULTIPLIED;
        return switch (format) {
            case "png" -> model != Model.CMYK && alpha != Alpha.PREMULTIPLIED && (model != Model.PALETTE || depth == 8);
            case "tiff" -> model != Model.PALETTE && !(model == Model.CMYK && alpha == Alpha.PREMULTIPLIED);
            case "jpeg" -> plain && alpha == Alpha.NONE && model != Model.PALETTE;
            case "webp" -> plain && model == Model.RGB && !interlaced;
            default ->
                plain
                        && alpha == Alpha.NONE
                        && !profiled
                        && orientation == 1
                        && (format.equals("gif") ? model == Model.PALETTE : model != Model.CMYK && !interlaced);
        };
    }

    int channels() {
        return model.colors + (alpha == Alpha.NONE ? 0 : 1);
    }

    static int patchAt(int x, int y) {
        return y / PATCH * (WIDTH / PATCH) + x / PATCH;
    }

    /** From 0 to 1, with alpha last. */
    double[] samples(int patch) {
        double opacity = OPACITY[patch] / 255.0;
        double gain = alpha == Alpha.PREMULTIPLIED ? opacity : 1;
        return IntStream.range(0, channels())
                .mapToDouble(channel -> channel == model.colors
                        ? opacity
                        : (model == Model.CMYK ? INKS : RGB)[patch][channel] / 255.0 * gain)
                .toArray();
    }

    byte[] profile() {
        return model == Model.CMYK
                ? CmykProfile.bytes()
                : model == Model.GREY ? GammaProfiles.grey() : GammaProfiles.wideRgb();
    }

    /** The ARGB of a pixel of the upright picture, by the table of the EXIF standard. */
    int expected(int x, int y) {
        int right = WIDTH - 1;
        int bottom = HEIGHT - 1;
        int patch = switch (orientation) {
            case 1 -> patchAt(x, y);
            case 2 -> patchAt(right - x, y);
            case 3 -> patchAt(right - x, bottom - y);
            case 4 -> patchAt(x, bottom - y);
            case 5 -> patchAt(y, x);
            case 6 -> patchAt(y, bottom - x);
            case 7 -> patchAt(right - y, bottom - x);
            default -> patchAt(right - y, x);
        };
        return (alpha == Alpha.NONE ? 255 : OPACITY[patch]) << 24 | colorOf(patch);
    }

    private int colorOf(int patch) {
        if (model == Model.CMYK) {
            return INKS[patch][3] > 0 ? 0 : INKS[patch][1] == 0 ? 0xFFFFFF : profiled ? CmykProfile.RED : 0xFF0000;
        }
        int color = 0;
        for (int channel = 0; channel < 3; channel++) {
            int stored = RGB[patch][model == Model.GREY ? 0 : channel];
            double light = model == Model.GREY ? linear(stored) : 0;
            for (int i = 0; model != Model.GREY && i < 3; i++) {
                light += TO_SRGB[channel][i] * linear(RGB[patch][i]);
            }
            color = color << 8 | (profiled ? toSrgb(light) : stored);
        }
        return color;
    }

    private static double linear(int sample) {
        return Math.pow(sample / 255.0, GammaProfiles.GAMMA);
    }

    private static int toSrgb(double light) {
        return (int) Math.round(
                255 * (light <= 0.0031308 ? 12.92 * Math.max(0, light) : 1.055 * Math.pow(light, 1 / 2.4) - 0.055));
    }

    enum Model {
        GREY(1),
        RGB(3),
        PALETTE(3),
        CMYK(4);

        final int colors;

        Model(int colors) {
            this.colors = colors;
        }
    }

    enum Alpha {
        NONE,
        STRAIGHT,
        PREMULTIPLIED
    }
}
