package dev.vitrine.application.catalog;

import dev.vitrine.domain.catalog.PublicationStatus;
import dev.vitrine.domain.catalog.SubjectKind;
import dev.vitrine.domain.catalog.SubjectSort;
import dev.vitrine.domain.page.PageRequest;
import org.jspecify.annotations.Nullable;

/**
 * Which products or articles to list. A null filter matches all.
 *
 * @param search words that must all be in the title, handle or SKUs, whatever their case and accents
 */
public record SubjectQuery(
        @Nullable SubjectKind kind,
        @Nullable String handle,
        @Nullable PublicationStatus status,
        @Nullable String search,
        PageRequest page,
        ProductFilter products,
        @Nullable SubjectSort sort) {
    public SubjectQuery(
            @Nullable SubjectKind kind,
            @Nullable String handle,
            @Nullable PublicationStatus status,
            @Nullable String search,
            PageRequest page) {
        this(kind, handle, status, search, page, ProductFilter.NONE, null);
    }

    public static SubjectQuery byHandle(SubjectKind kind, String handle) {
        return new SubjectQuery(kind, handle, null, null, new PageRequest(1, null));
    }
}
