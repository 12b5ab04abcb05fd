package dev.vitrine.bootstrap.demo;

import java.util.List;

/**
 * A piece of glazed pottery, as turned on a wheel.
 *
 * @param height as a share of the picture's
 * @param radii at even steps from the rim to the foot, in hundredths of the height
 * @param dip how far down the glaze reaches, from 0 to 1
 */
record Pot(String title, int glaze, int wall, double height, double dip, List<Integer> radii) {
    /** A smooth curve through the radii, at a depth from 0 to 1. */
    double radiusAt(double depth) {
        double along = Math.max(0, Math.min(0.9999, depth)) * (radii.size() - 1);
        int step = (int) along;
        double t = along - step;
        double a = radii.get(Math.max(0, step - 1));
        double b = radii.get(step);
        double c = radii.get(step + 1);
        double d = radii.get(Math.min(radii.size() - 1, step + 2));
        return height / 200 * (2 * b + t * (c - a + t * (2 * a - 5 * b + 4 * c - d + t * (3 * (b - c) + d - a))));
    }
}
