package dev.vitrine.rest.image;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.jspecify.annotations.Nullable;

/** An image on the wire. */
public record ImageJson(
        String id,
        String productId,
        int position,
        @Nullable String alt,
        int width,
        int height,
        String url,
        String srcset,
        Point focalPoint,
        String placeholderColor,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String originalUrl,
        String createdAt,
        int revision) {

    /** A focal point. */
    public record Point(double x, double y) {}
}
