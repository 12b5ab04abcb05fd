package dev.vitrine.domain.image;

import static java.util.Objects.requireNonNullElse;

import java.util.Optional;

/** One region of an upright original, at one size and in one format. */
public record Rendition(Region region, Size size, ImageFormat format, boolean cropped) {
    public static final String CROP_PREFIX = "crop-";

    private static final int DEFAULT_LONG_SIDE = 1600;

    /** Bounds the memory and the disk that one visitor's request can take. */
    private static final double MAX_PIXELS = 1 << 24;

    public static Size defaultSize(Size original) {
        return original.within(DEFAULT_LONG_SIDE, DEFAULT_LONG_SIDE);
    }

    static Rendition of(Picture picture, FocalPoint focus, Variant variant) {
        ImageCrop crop = variant.crop();
        Integer width = variant.snapped().width();
        Region region = crop == null ? Region.allOf(picture.size()) : crop.regionOf(picture.size(), focus);

        ImageFormat format = requireNonNullElse(variant.format(), ImageFormat.defaultFor(picture.transparent()));
        Size size = width == null ? defaultSize(region.size()) : atWidth(region.size(), width, format);
        return new Rendition(region, size, format, crop != null);
    }

    private static Size atWidth(Size original, int width, ImageFormat format) {
        int widest = (int) Math.max(1, Math.sqrt(MAX_PIXELS * original.width() / original.height()));
        return original.within(Math.min(width, widest), format.maxSide());
    }

    /** Named by its geometry, so that two requests for the same pixels share one file. */
    public String fileName() {
        String cut = cropped ? CROP_PREFIX + region.left() + "-" + region.top() + "-" : "";
        return cut + size.width() + "x" + size.height() + "." + format.extension();
    }

    /**
     * Where to find this rendition in a larger one, if that has twice the detail needed. Halving hides the larger
     * one's compression, and decoding it costs far less than decoding the original.
     */
    public Optional<Region> regionIn(Rendition uncropped) {
        return Optional.of(region.rescale(uncropped.region.size(), uncropped.size))
                .filter(source -> source.size().width() >= 2 * size.width());
    }
}
