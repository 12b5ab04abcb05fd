package dev.vitrine.domain.image;

import java.util.Locale;

/** The formats that renditions are written in. */
public enum ImageFormat {
    JPEG,
    PNG,
    WEBP,
    AVIF;

    /** The format that every browser shows and that suits the picture. */
    public static ImageFormat defaultFor(boolean transparent) {
        return transparent ? PNG : JPEG;
    }

    public String extension() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String mediaType() {
        return "image/" + extension();
    }

    /** The longest side that the format, or its usual decoders, can hold. */
    int maxSide() {
        return this == WEBP || this == AVIF ? 16_383 : 65_500;
    }
}
