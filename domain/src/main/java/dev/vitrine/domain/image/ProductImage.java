package dev.vitrine.domain.image;

import dev.vitrine.domain.access.Ability;
import dev.vitrine.domain.access.Resource;
import dev.vitrine.domain.catalog.Subject;
import dev.vitrine.domain.page.Order;
import java.util.Locale;

/** An image in its place. */
public record ProductImage(Subject product, int position, Image image) implements Resource {
    public static final Order<ProductImage> BY_POSITION =
            new Order<>("images", placed -> String.format(Locale.ROOT, "%09d", placed.position()));

    @Override
    public ImageId id() {
        return image.id();
    }

    @Override
    public Ability toRead() {
        return Ability.READ_IMAGE;
    }
}
