package dev.vitrine.domain.catalog;

import org.jspecify.annotations.Nullable;

/** What a caller gives to create a product or an article. */
public record NewSubject(
        SubjectKind kind,
        @Nullable String title,
        @Nullable String handle,
        @Nullable PublicationStatus status,
        ShopIds.Edit shopIds) {
    public NewSubject(
            SubjectKind kind, @Nullable String title, @Nullable String handle, @Nullable PublicationStatus status) {
        this(kind, title, handle, status, ShopIds.Edit.NONE);
    }
}
