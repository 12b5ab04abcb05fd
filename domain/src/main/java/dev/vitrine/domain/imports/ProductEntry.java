package dev.vitrine.domain.imports;

import static java.util.Objects.requireNonNullElse;

import dev.vitrine.domain.catalog.NewSubject;
import dev.vitrine.domain.catalog.ShopIds;
import dev.vitrine.domain.catalog.Subject;
import dev.vitrine.domain.image.Image;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A product as a file describes it, with its images in order. The row is its first.
 *
 * @param handleIsGuessed whether the file has no handles, so that this one was made from the title
 */
public record ProductEntry(
        int row,
        NewSubject product,
        List<ImageEntry> images,
        @Nullable FormerName formerName,
        boolean handleIsGuessed) {

    /**
     * Products can share a title, and so a guessed handle. A product with another numeric id and none of these SKUs is
     * a different product.
     */
    public boolean mayBe(Subject withItsHandle) {
        ShopIds theirs = withItsHandle.shopIds();
        String id = product.shopIds().externalId().value();
        return !handleIsGuessed
                || id == null
                || theirs.externalId() == null
                || !theirs.externalId().matches("\\d+")
                || theirs.externalId().equals(id)
                || !Collections.disjoint(
                        theirs.skus(),
                        requireNonNullElse(product.shopIds().skus().value(), List.of()));
    }

    /** One image to download. */
    public record ImageEntry(int row, String url, @Nullable String alt, List<String> skus) {
        public ImageEntry(int row, String url, @Nullable String alt) {
            this(row, url, alt, List.of());
        }

        /** Truncates a long alt text instead of rejecting the image. */
        public ImageEntry shortened() {
            return new ImageEntry(row, url, alt == null ? null : Image.ALT.shorten(alt), skus);
        }

        /** An image that the file lists under a URL of its own is another image, unless the two URLs differ only in {@code ?v=}. */
        public boolean mayBe(Image image, List<String> urlsInFile) {
            return urlsInFile.stream().noneMatch(other -> image.isFrom(other) && !isAt(other));
        }

        /** Whether that is its URL, apart from {@code ?v=}. */
        public boolean isAt(String other) {
            return withoutVersion(other).equals(withoutVersion(url));
        }

        private static String withoutVersion(String url) {
            return url.replaceFirst("(?<=[?&])(v|ver)=[^&]*&?", "").replaceFirst("[?&]$", "");
        }
    }

    /** The handle and title that an earlier release gave the product, where it would now get others. */
    public record FormerName(String handle, String title) {}

    @Deprecated
    public ProductEntry(int row, NewSubject product, List<ImageEntry> images) {
        this(row, product, images, null, false);
    }
}
