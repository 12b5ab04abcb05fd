package dev.vitrine.application.spi;

import dev.vitrine.domain.catalog.Subject;
import dev.vitrine.domain.image.Gallery;
import dev.vitrine.domain.image.ImageId;
import dev.vitrine.domain.image.ProductImage;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/** The rows of images. */
public interface ImageRepository {

    List<ProductImage> findAll(Collection<ImageId> ids);

    default Optional<ProductImage> find(ImageId id) {
        return findAll(List.of(id)).stream().findFirst();
    }

    /**
     * Returns one gallery for each product, in the same order. Each has up to {@code first} images, and all have up to
     * {@code limit} together.
     */
    List<Gallery> galleriesOf(Collection<Subject> products, int first, int limit);

    default Gallery galleryOf(Subject product) {
        return galleriesOf(List.of(product), Gallery.MAX_IMAGES, Integer.MAX_VALUE)
                .get(0);
    }

    /** Stores the difference between the two, the product's {@code updatedAt} included. */
    void save(Gallery before, Gallery after);
}
