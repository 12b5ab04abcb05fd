package dev.vitrine.domain.imports;

/** What an import leaves out of rows that have no fault. Clients see the names, so those never change. */
public enum Omission {
    PHOTOS,
    HIDDEN_PHOTOS,
    VIDEOS,
    PRIVATE_REPLIES,
    SHOP_REVIEWS,
    ORPHANED_VARIATIONS,
    ENDS_OF_LONG_TEXTS,
    ERASED_PEOPLE,
    SKUS,
    HIDDEN_STATUSES,
    CHANGED_HERE,
    REPEATED_ROWS,
    PRIVATE_PHOTOS
}
