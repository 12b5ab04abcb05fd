package dev.vitrine.domain.event;

import dev.vitrine.domain.audit.Params;
import dev.vitrine.domain.catalog.Subject;
import dev.vitrine.domain.image.ImageEdit;
import dev.vitrine.domain.image.ImageId;
import dev.vitrine.domain.image.Placement;
import dev.vitrine.domain.image.ProductImage;
import dev.vitrine.domain.value.Id;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Something happened to a product's image. */
public sealed interface ImageEvent extends Event {
    ProductImage image();

    @Override
    default Id changedId() {
        return image().id();
    }

    @Override
    default Subject subject() {
        return image().product();
    }

    @Override
    default Id filedUnder() {
        return image().product().id();
    }

    /** It is new. */
    record Added(ProductImage image, @Nullable String url, long bytes, Placement placement) implements ImageEvent {
        @Override
        public String mutationName() {
            return "productCreateImage";
        }

        @Override
        public Params params() {
            return Params.NONE
                    .with("productId", filedUnder())
                    .with(
                            "image",
                            Params.NONE
                                    .withUrl("url", url)
                                    .with("bytes", bytes)
                                    .with("alt", placement.alt())
                                    .with("position", placement.position()));
        }
    }

    /** Its description changed. */
    record Updated(ProductImage image, ImageEdit edit) implements ImageEvent {
        @Override
        public String mutationName() {
            return "productUpdateImage";
        }

        @Override
        public Params params() {
            return Params.NONE
                    .with("id", edit.id())
                    .with("alt", edit.alt())
                    .with("skus", edit.skus())
                    .with(
                            "focalPoint",
                            edit.focalPoint()
                                    .map(point ->
                                            Params.NONE.with("x", point.x()).with("y", point.y())));
        }
    }

    /** Its renditions were made anew, under new URLs. */
    record Repaired(ProductImage image) implements ImageEvent {
        @Override
        public String mutationName() {
            return "repair";
        }

        @Override
        public Params params() {
            return Params.NONE.with("fault", "its colours were garbled");
        }
    }

    /** It is gone, with the others that were named. */
    record Deleted(ProductImage image, List<ImageId> named) implements ImageEvent {
        @Override
        public String mutationName() {
            return "productDeleteImages";
        }

        @Override
        public Params params() {
            return Params.NONE.with("productId", filedUnder()).with("imageIds", named);
        }
    }
}
