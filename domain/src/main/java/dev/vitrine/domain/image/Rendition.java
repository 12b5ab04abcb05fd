package dev.vitrine.domain.image;

import java.util.Optional;

/**
 * One region of an upright original, at one size and in one format.
 *
 * @param content the size that the region is scaled to; less than the size if there is padding around it
 */
public record Rendition(Region region, Size size, ImageFormat format, boolean cropped, Size content) {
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
        boolean cropped = crop != null && !variant.isPadded();
        Region region = crop != null && cropped ? crop.regionOf(picture.size(), focus) : Region.allOf(picture.size());
        Size shape = crop != null && !cropped ? crop.around(picture.size()) : region.size();
        ImageFormat format = variant.format() == null || variant.format() == ImageFormat.AUTO
                ? ImageFormat.defaultFor(picture.transparent())
                : variant.format();
        Size size = width == null ? defaultSize(shape) : atWidth(shape, width, format);
        return new Rendition(
                region,
                size,
                format,
                cropped,
                shape.equals(region.size()) ? size : region.size().within(size.width(), size.height()));
    }

    private static Size atWidth(Size original, int width, ImageFormat format) {
        int widest = (int) Math.max(1, Math.sqrt(MAX_PIXELS * original.width() / original.height()));
        return original.within(Math.min(width, widest), format.maxSide());
    }

    /** Named by its geometry, so that two requests for the same pixels share one file. */
    public String fileName() {
        String cut =
                cropped ? CROP_PREFIX + region.left() + "-" + region.top() + "-" : content.equals(size) ? "" : "pad-";
        return cut + size.width() + "x" + size.height() + "." + format.extension();
    }

    /**
     * Where to find this rendition in a larger one, if that has twice the detail needed. Halving hides the larger
     * one's compression, and decoding it costs far less than decoding the original.
     */
    public Optional<Region> regionIn(Rendition uncropped) {
        return Optional.of(region.rescale(uncropped.region.size(), uncropped.size))
                .filter(source -> source.size().width() >= 2 * content.width());
    }

    @Deprecated
    public Rendition(Region region, Size size, ImageFormat format, boolean cropped) {
        this(region, size, format, cropped, size);
    }
}
