package dev.vitrine.domain.catalog;

import dev.vitrine.domain.value.Ids;

/** Identifies a product. */
public record ProductId(String value) implements SubjectId {
    static final String PREFIX = "product_";

    public ProductId {
        value = Ids.orUnknown(PREFIX, value);
    }

    @Override
    public SubjectKind kind() {
        return SubjectKind.PRODUCT;
    }
}
