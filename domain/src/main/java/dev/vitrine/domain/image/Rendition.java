package dev.vitrine.domain.image;

import static java.util.Objects.requireNonNullElse;

import java.util.Optional;

/** One region of an upright original, at one size and in one format. */
public record Rendition(Region region, Size size, ImageFormat format, boolean cropped) {
    public static final String CROP_PREFIX = "crop-";

    private static final int DEFAULT_LONG_SIDE = 1600;
    private static final int MAX_HEIGHT = 4800;

    public static Size defaultSize(Size original) {
        return original.within(DEFAULT_LONG_SIDE, DEFAULT_LONG_SIDE);
    }

    static Rendition of(Picture picture, FocalPoint focus, Variant variant) {
        ImageCrop crop = variant.crop();
        Integer width = variant.snapped().width();
        Region region = crop == null ? Region.allOf(picture.size()) : crop.regionOf(picture.size(), focus);
        Size size = width == null ? defaultSize(region.size()) : region.size().within(width, MAX_HEIGHT);
        ImageFormat format = requireNonNullElse(variant.format(), ImageFormat.defaultFor(picture.transparent()));
        return new Rendition(region, size, format, crop != null);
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
