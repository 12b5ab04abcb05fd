package dev.vitrine.domain.catalog;

import dev.vitrine.domain.value.Change;

/** What a caller gives to update a product or an article. */
public record SubjectEdit(
        SubjectId id, Change<String> title, Change<String> handle, Change<PublicationStatus> status) {}
