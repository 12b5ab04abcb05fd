package dev.vitrine.domain.image;

import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The formats that renditions are written in. */
public enum ImageFormat {
    JPEG,
    PNG,
    WEBP,
    AVIF,
    /** Not a format of its own: the best one that the browser accepts. */
    AUTO;

    private static final Pattern ACCEPTS_WEBP =
            Pattern.compile("(?i)(^|,)\\s*image/webp\\s*($|,|;(?!\\s*q=0(\\.0*)?\\s*($|,)))");

    /** A wildcard does not count, since browsers without WebP send one too. */
    public static boolean isWebpAccepted(@Nullable String acceptHeader) {
        return acceptHeader != null && ACCEPTS_WEBP.matcher(acceptHeader).find();
    }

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
