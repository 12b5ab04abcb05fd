package dev.vitrine.domain.catalog;

/** Whether the public sees a subject. */
public enum PublicationStatus {
    PUBLISHED,
    DRAFT
}
