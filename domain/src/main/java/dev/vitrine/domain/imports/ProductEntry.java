package dev.vitrine.domain.imports;

import dev.vitrine.domain.catalog.NewSubject;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A product as a file describes it, with its images in order. The row is its first. */
public record ProductEntry(int row, NewSubject product, List<ImageEntry> images) {
    /** One image to download. */
    public record ImageEntry(int row, String url, @Nullable String alt) {}
}
