package dev.vitrine.domain.catalog;

import dev.vitrine.domain.access.Ability;
import dev.vitrine.domain.audit.Params;
import dev.vitrine.domain.command.Command;
import dev.vitrine.domain.value.Change;
import org.jspecify.annotations.Nullable;

/** What a caller gives to update a product or an article. */
public record SubjectEdit(
        SubjectId id,
        Change<String> title,
        Change<String> handle,
        Change<PublicationStatus> status,
        @Nullable Integer expectedRevision,
        ShopIds.Edit shopIds)
        implements Command {

    @Override
    public String mutationName() {
        return id.kind().noun() + "Update";
    }

    @Override
    public Ability ability() {
        return id.kind().toUpdate();
    }

    @Override
    public Params auditParams() {
        return shopIds.auditParams().with("title", title).with("handle", handle).with("status", status);
    }

    @Deprecated
    public SubjectEdit(SubjectId id, Change<String> title, Change<String> handle, Change<PublicationStatus> status) {
        this(id, title, handle, status, null, ShopIds.Edit.NONE);
    }
}
