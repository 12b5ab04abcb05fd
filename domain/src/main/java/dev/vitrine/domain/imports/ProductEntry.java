package dev.vitrine.domain.imports;

import dev.vitrine.domain.catalog.NewSubject;
import dev.vitrine.domain.image.Image;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A product as a file describes it, with its images in order. The row is its first. */
public record ProductEntry(
        int row,
        NewSubject product,
        List<ImageEntry> images,
        @Nullable FormerName formerName) {
    public ProductEntry(int row, NewSubject product, List<ImageEntry> images) {
        this(row, product, images, null);
    }

    /** One image to download. */
    public record ImageEntry(int row, String url, @Nullable String alt, List<String> skus) {
        public ImageEntry(int row, String url, @Nullable String alt) {
            this(row, url, alt, List.of());
        }

        /** An alt text that is too long does not cost its image. */
        public ImageEntry shortened() {
            return new ImageEntry(row, url, alt == null ? null : Image.ALT.shorten(alt), skus);
        }

        /** An image that the file lists under a URL of its own is another image, unless the two URLs differ only in {@code ?v=}. */
        public boolean mayBe(Image image, List<String> urlsInFile) {
            return urlsInFile.stream()
                    .noneMatch(other ->
                            image.isFrom(other) && !withoutVersion(other).equals(withoutVersion(url)));
        }

        private static String withoutVersion(String url) {
            return url.replaceFirst("(?<=[?&])(v|ver)=[^&]*&?", "").replaceFirst("[?&]$", "");
        }
    }

    /** The handle and title that an earlier release gave the product, where it would now get others. */
    public record FormerName(String handle, String title) {}
}
