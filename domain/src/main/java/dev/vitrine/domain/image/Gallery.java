package dev.vitrine.domain.image;

import static java.util.stream.Collectors.toMap;

import dev.vitrine.domain.catalog.Subject;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.value.Digest;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * A product with its images in order. A position is a place in the list, so positions are always 1 to n. Every change
 * sets the product's {@code updatedAt}.
 */
public record Gallery(Subject product, List<Image> images) {

    /** The highest that the limit on a product's images can be set. */
    public static final int MAX_IMAGES = 1000;

    public Gallery {
        images = List.copyOf(images);
    }

    public List<ProductImage> placed() {
        return IntStream.range(0, images.size())
                .mapToObj(i -> new ProductImage(product, i + 1, images.get(i)))
                .toList();
    }

    public Optional<ProductImage> find(ImageId id) {
        return placed().stream().filter(placed -> placed.id().equals(id)).findFirst();
    }

    /** The position of the image that came from the URL. */
    public OptionalInt positionOf(String url) {
        Digest source = Digest.of(url);
        return IntStream.rangeClosed(1, images.size())
                .filter(position -> source.equals(images.get(position - 1).source()))
                .findFirst();
    }

    /**
     * Returns the position for an imported image: before the first of the file's later images that is already here, or
     * else last.
     */
    public int positionBefore(List<String> laterUrls) {
        return laterUrls.stream()
                .flatMapToInt(url -> positionOf(url).stream())
                .min()
                .orElse(images.size() + 1);
    }

    public void requireRoom(int limit) {
        requireRoom(images.size(), limit);
    }

    public static void requireRoom(int size, int limit) {
        if (size >= limit) {
            throw Reason.PRODUCT_IMAGE_LIMIT_EXCEEDED.at("productId", limit).refusal();
        }
    }

    public Gallery add(Image image, Placement placement, int limit, Instant now) {
        requireRoom(limit);
        Integer position = placement.position();
        var changed = new ArrayList<>(images);
        changed.add(position == null ? images.size() : Math.min(position - 1, images.size()), image);
        return with(changed, now);
    }

    public Gallery edit(ImageEdit edit, Instant now) {
        return change(edit.id(), image -> image.edit(edit), now);
    }

    public Gallery change(ImageId id, UnaryOperator<Image> change, Instant now) {
        return with(
                images.stream()
                        .map(image -> image.id().equals(id) ? change.apply(image) : image)
                        .toList(),
                now);
    }

    /** Stores the URL that an image came from. No API shows it, so the product's {@code updatedAt} stays. */
    public Gallery withSource(ImageId id, String url) {
        return new Gallery(
                product,
                images.stream()
                        .map(image -> image.id().equals(id) ? image.withSource(url) : image)
                        .toList());
    }

    public Gallery reorder(List<ImageId> order, Instant now) {
        List<ProductImage> named = select(order);
        if (named.size() != order.size() || named.size() != images.size()) {
            throw Reason.ORDER_INCOMPLETE.at("imageIds", images.size()).refusal();
        }
        return with(named.stream().map(ProductImage::image).toList(), now);
    }

    public Gallery remove(List<ProductImage> removed, Instant now) {
        var changed = new ArrayList<>(images);
        removed.forEach(placed -> changed.remove(placed.image()));
        return with(changed, now);
    }

    /** The named images, once each and in the order named; refuses unless there are some and all are here. */
    public List<ProductImage> select(List<ImageId> ids) {
        if (ids.isEmpty()) {
            throw Reason.BLANK.at("imageIds").refusal();
        }
        Map<ImageId, ProductImage> here = placed().stream().collect(toMap(ProductImage::id, placed -> placed));
        return ids.stream()
                .distinct()
                .map(id -> Optional.ofNullable(here.get(id))
                        .orElseThrow(() -> Reason.IMAGE_NOT_IN_GALLERY
                                .at("imageIds", ids.indexOf(id) + 1)
                                .refusal()))
                .toList();
    }

    private Gallery with(List<Image> changed, Instant now) {
        return changed.equals(images) ? this : new Gallery(product.touch(now), changed);
    }
}
