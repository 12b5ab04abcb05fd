package dev.vitrine.rest.json;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.vitrine.domain.image.Image;
import dev.vitrine.domain.image.ProductImage;
import dev.vitrine.domain.image.Size;
import dev.vitrine.domain.value.Timestamps;
import java.util.List;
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
        int revision,
        List<String> skus) {
    public static ImageJson of(ProductImage placed, String url, String srcset, @Nullable String originalUrl) {
        Image image = placed.image();
        Size size = image.picture().size();
        return new ImageJson(
                image.id().value(),
                placed.product().id().value(),
                placed.position(),
                image.alt(),
                size.width(),
                size.height(),
                url,
                srcset,
                new Point(image.focalPoint().x(), image.focalPoint().y()),
                image.picture().placeholderColor(),
                originalUrl,
                Timestamps.format(image.createdAt()),
                image.revision(),
                image.skus());
    }

    /** A focal point. */
    public record Point(double x, double y) {}
}
