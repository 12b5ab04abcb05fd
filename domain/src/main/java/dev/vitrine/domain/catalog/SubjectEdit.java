package dev.vitrine.domain.catalog;

import dev.vitrine.domain.value.Change;
import org.jspecify.annotations.Nullable;

/** What a caller gives to update a product or an article. */
public record SubjectEdit(
        SubjectId id,
        Change<String> title,
        Change<String> handle,
        Change<PublicationStatus> status,
        @Nullable Integer expectedRevision,
        ShopIds.Edit shopIds) {
    public SubjectEdit(SubjectId id, Change<String> title, Change<String> handle, Change<PublicationStatus> status) {
        this(id, title, handle, status, null, ShopIds.Edit.NONE);
    }
}
