package dev.vitrine.domain.image;

/** The shapes that an image can be cut to. */
public enum ImageCrop {
    SQUARE(1, 1),
    LANDSCAPE_4_3(4, 3),
    PORTRAIT_3_4(3, 4),
    WIDE_16_9(16, 9);

    private final double aspect;

    ImageCrop(int across, int down) {
        this.aspect = (double) across / down;
    }

    /** The largest region of this shape, as nearly centred on the focal point as the edges allow. */
    Region regionOf(Size image, FocalPoint focus) {
        int width = (int) Math.max(1, Math.min(image.width(), Math.round(image.height() * aspect)));
        int height = (int) Math.max(1, Math.min(image.height(), Math.round(image.width() / aspect)));
        return new Region(
                start(focus.x(), image.width(), width),
                start(focus.y(), image.height(), height),
                new Size(width, height));
    }

    private static int start(double focus, int whole, int part) {
        return (int) Math.max(0, Math.min(whole - part, Math.round(focus * whole - part / 2.0)));
    }

    /** The smallest size of this shape that holds the whole image. */
    Size around(Size image) {
        return new Size((int) Math.max(image.width(), Math.round(image.height() * aspect)), (int)
                Math.max(image.height(), Math.round(image.width() / aspect)));
    }
}
