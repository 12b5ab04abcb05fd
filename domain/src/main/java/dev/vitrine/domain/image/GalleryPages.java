package dev.vitrine.domain.image;

import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.page.Order;
import dev.vitrine.domain.page.Page;
import dev.vitrine.domain.page.PageRequest;
import dev.vitrine.domain.page.Window;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Pages of a gallery. Positions shift when an image is deleted, so a cursor also names its image and the next one. If
 * both are gone, the list starts again: an image may then come twice, but none is skipped.
 */
public final class GalleryPages {
    private static final Pattern KEY = Pattern.compile("(\\d{9})(?:_([0-9a-f]+)_([0-9a-f]*))?");

    private GalleryPages() {}

    /** The images are those of one gallery that the caller sees, in order. */
    public static Page<ProductImage> of(List<ProductImage> images, PageRequest request) {
        Window<ProductImage> window = request.in(new Order<>(ProductImage.BY_POSITION.name(), image -> {
            int next = images.indexOf(image) + 1;
            return ProductImage.BY_POSITION.key().apply(image) + "_" + digitsOf(image) + "_"
                    + (next < images.size() ? digitsOf(images.get(next)) : "");
        }));
        String afterKey = window.afterKey();

        return window.pageOf(images.stream()
                .skip(afterKey == null ? 0 : countSeen(afterKey, images))
                .limit(window.rowsToFetch())
                .toList());
    }

    private static long countSeen(String afterKey, List<ProductImage> images) {
        Matcher key = KEY.matcher(afterKey);
        if (!key.matches()) {
            throw Reason.CURSOR_INVALID.at("after").refusal();
        }
        // A cursor of the first release has only the position.
        if (key.group(2) == null) {
            return images.stream()
                    .filter(image -> image.position() <= Integer.parseInt(key.group(1)))
                    .count();
        }
        return images.stream()
                .filter(image ->
                        digitsOf(image).equals(key.group(2)) || digitsOf(image).equals(key.group(3)))
                .map(image -> digitsOf(image).equals(key.group(2)) ? images.indexOf(image) + 1 : images.indexOf(image))
                .findFirst()
                .orElse(key.group(3).isEmpty() ? images.size() : 0);
    }

    private static String digitsOf(ProductImage image) {
        return image.id().value().substring(ImageId.PREFIX.length());
    }
}
