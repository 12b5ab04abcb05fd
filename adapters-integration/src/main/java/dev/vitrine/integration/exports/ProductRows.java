package dev.vitrine.integration.exports;

import dev.vitrine.domain.catalog.NewSubject;
import dev.vitrine.domain.catalog.PublicationStatus;
import dev.vitrine.domain.catalog.SubjectKind;
import dev.vitrine.domain.imports.ProductEntry;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the rows of one product have said so far. They need not be together, as they are not in a sorted file. */
final class ProductRows {
    /** The position of an image that has none, and then of a variant's. */
    static final double UNPLACED = Integer.MAX_VALUE;

    static final double OF_A_VARIANT = Double.MAX_VALUE;

    private final List<Map.Entry<Double, ProductEntry.ImageEntry>> images = new ArrayList<>();
    private final int firstRow;
    private @Nullable String title;
    private @Nullable PublicationStatus status;

    ProductRows(int firstRow) {
        this.firstRow = firstRow;
    }

    /** The first description counts. */
    void describe(String name, boolean published) {
        if (title == null) {
            title = name;
            status = published ? PublicationStatus.PUBLISHED : PublicationStatus.DRAFT;
        }
    }

    boolean isDescribed() {
        return title != null;
    }

    void addImage(int row, @Nullable String url, @Nullable String alt, double position) {
        if (url != null) {
            images.add(Map.entry(position, new ProductEntry.ImageEntry(row, url, alt)));
        }
    }

    ProductEntry toEntry(String handle, ProductEntry.@Nullable FormerName former) {
        var seen = new HashSet<String>();
        return new ProductEntry(
                firstRow,
                new NewSubject(SubjectKind.PRODUCT, title, handle, status),
                images.stream()
                        .sorted(Map.Entry.comparingByKey())
                        .map(Map.Entry::getValue)
                        .filter(image -> seen.add(image.url()))
                        .toList(),
                former);
    }
}
