package dev.vitrine.domain.image;

import dev.vitrine.domain.access.Ability;
import dev.vitrine.domain.access.Resource;
import dev.vitrine.domain.catalog.Subject;
import dev.vitrine.domain.page.Order;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An image with its product and its position in the gallery. */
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

    /**
     * The images that are tagged with the SKU, and then those with no tag. With no SKU, or for a variant of the product
     * that would otherwise have no image, all of them.
     */
    public static List<ProductImage> ofVariant(List<ProductImage> gallery, @Nullable String sku) {
        if (sku == null) {
            return gallery;
        }
        List<ProductImage> shown = Stream.concat(
                        gallery.stream().filter(placed -> placed.image.skus().contains(sku)),
                        gallery.stream().filter(placed -> placed.image.skus().isEmpty()))
                .toList();
        return shown.isEmpty()
                ? gallery.stream()
                        .filter(placed -> placed.product.shopIds().skus().contains(sku))
                        .toList()
                : shown;
    }
}
