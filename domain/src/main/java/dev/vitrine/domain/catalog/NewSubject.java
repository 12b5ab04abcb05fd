package dev.vitrine.domain.catalog;

import org.jspecify.annotations.Nullable;

/** What a caller gives to create a product or an article. */
public record NewSubject(
        SubjectKind kind,
        @Nullable String title,
        @Nullable String handle,
        @Nullable PublicationStatus status) {}
