package dev.vitrine.domain.event;

import dev.vitrine.domain.audit.Params;
import dev.vitrine.domain.catalog.Subject;
import dev.vitrine.domain.image.ProductImage;
import dev.vitrine.domain.value.Id;
import dev.vitrine.domain.webhook.EventType;
import java.util.Optional;

/** Something has happened to a product's image. It is listed in the history of the product. */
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

    record ImageAdded(ProductImage image, long bytes) implements ImageEvent {
        @Override
        public Optional<EventType> webhook() {
            return Optional.of(EventType.IMAGE_CREATED);
        }

        @Override
        public Params details() {
            return Params.NONE.with("image", Params.NONE.with("bytes", bytes));
        }
    }

    /** Its alt text, focal point or SKUs have changed, or its renditions were made again under new URLs. */
    record ImageChanged(ProductImage image) implements ImageEvent {
        @Override
        public Optional<EventType> webhook() {
            return Optional.of(EventType.IMAGE_UPDATED);
        }
    }

    record ImageDeleted(ProductImage image) implements ImageEvent {
        @Override
        public Optional<EventType> webhook() {
            return Optional.of(EventType.IMAGE_DELETED);
        }

        @Override
        public Params details() {
            return Params.NONE.with("productId", filedUnder());
        }
    }
}
