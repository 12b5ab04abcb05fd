package dev.vitrine.domain.image;

import dev.vitrine.domain.failure.Reason;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The rendition that a caller asks for: its width, crop and format. This is not a product's variant, which a SKU names.
 * The width is rounded up to a standard width, which limits the number of stored renditions.
 */
public record Variant(
        @Nullable Integer width,
        @Nullable ImageCrop crop,
        @Nullable ImageFormat format,
        @Nullable ImageFit fit) {
    public static final Variant DEFAULT = new Variant(null, null, null);
    public static final Variant LARGEST = new Variant(Integer.MAX_VALUE, null, null);
    static final List<Integer> LADDER = List.of(100, 200, 400, 600, 800, 1200, 1600, 2000, 2400);

    public Variant(@Nullable Integer width, @Nullable ImageCrop crop, @Nullable ImageFormat format) {
        this(width, crop, format, null);
    }

    public boolean isPadded() {
        return crop != null && fit == ImageFit.PAD;
    }

    public Variant withFormat(@Nullable ImageFormat other) {
        return new Variant(width, crop, other, fit);
    }

    /** Rounds the width up to a standard width, or down to the largest. Refuses a width below 1. */
    public Variant snapped() {
        if (width == null) {
            return this;
        }
        int asked = width;
        if (asked < 1) {
            throw Reason.TOO_SMALL.at("width", 1).refusal();
        }
        return withWidth(
                LADDER.stream().filter(step -> step >= asked).findFirst().orElse(LADDER.get(LADDER.size() - 1)));
    }

    Variant withWidth(int other) {
        return new Variant(other, crop, format, fit);
    }
}
