package dev.vitrine.application.catalog;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The filters that only products have. A null one matches all, and a list matches those with any of its values. */
public record ProductFilter(
        @Nullable List<String> handles,
        @Nullable List<String> externalIds,
        @Nullable List<String> skus,
        @Nullable Boolean hasImages) {
    public static final ProductFilter NONE = new ProductFilter(null, null, null, null);
}
