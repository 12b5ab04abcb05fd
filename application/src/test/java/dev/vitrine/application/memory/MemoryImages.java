package dev.vitrine.application.memory;

import dev.vitrine.application.spi.ImageRepository;
import dev.vitrine.application.spi.PictureRepository;
import dev.vitrine.domain.catalog.Subject;
import dev.vitrine.domain.image.Gallery;
import dev.vitrine.domain.image.Image;
import dev.vitrine.domain.image.ImageId;
import dev.vitrine.domain.image.MediaKey;
import dev.vitrine.domain.image.ProductImage;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

record MemoryImages(MemoryTables tables) implements ImageRepository, PictureRepository {
    @Override
    public List<ProductImage> findAll(Collection<ImageId> ids) {
        return all().filter(placed -> ids.contains(placed.id())).toList();
    }

    @Override
    public List<Gallery> galleriesOf(Collection<Subject> products, int first, int limit) {
        var galleries = new ArrayList<Gallery>();
        int left = limit;
        for (Subject product : products) {
            List<Image> images = tables.galleries.getOrDefault(product.id().value(), List.of()).stream()
                    .limit(Math.min(first, left))
                    .toList();
            galleries.add(new Gallery(product, images));
            left -= images.size();
        }
        return galleries;
    }

    @Override
    public void save(Gallery before, Gallery after) {
        tables.galleries.put(after.product().id().value(), after.images());
        tables.subjects.put(after.product().id().value(), after.product());
    }

    @Override
    public Optional<Owned> find(MediaKey key) {
        return Stream.concat(
                        all().map(placed -> new Owned(
                                placed.image().stored(), placed.product().id(), null)),
                        tables.comments.values().stream()
                                .flatMap(comment -> comment.details().photos().stream()
                                        .map(photo -> new Owned(
                                                photo.stored(),
                                                comment.subject().id(),
                                                comment.id()))))
                .filter(owned -> owned.picture().key().equals(key))
                .findFirst();
    }

    private Stream<ProductImage> all() {
        return tables.subjects.values().stream().flatMap(product -> galleryOf(product).placed().stream());
    }
}
