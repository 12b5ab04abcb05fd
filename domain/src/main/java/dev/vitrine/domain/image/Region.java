package dev.vitrine.domain.image;

/** A rectangle within an image. */
public record Region(int left, int top, Size size) {

    public static Region allOf(Size size) {
        return new Region(0, 0, size);
    }

    /** The same part of the picture, in a copy of another size. */
    public Region rescale(Size from, Size to) {
        double across = (double) to.width() / from.width();
        double down = (double) to.height() / from.height();
        int width = (int) Math.max(1, Math.round(size.width() * across));
        int height = (int) Math.max(1, Math.round(size.height() * down));
        return new Region(
                (int) Math.min(to.width() - width, Math.round(left * across)),
                (int) Math.min(to.height() - height, Math.round(top * down)),
                new Size(width, height));
    }
}
