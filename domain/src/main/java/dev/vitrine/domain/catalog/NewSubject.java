package dev.vitrine.domain.catalog;

import dev.vitrine.domain.access.Ability;
import dev.vitrine.domain.audit.Params;
import dev.vitrine.domain.command.Command;
import org.jspecify.annotations.Nullable;

/** What a caller gives to create a product or an article. */
public record NewSubject(
        SubjectKind kind,
        @Nullable String title,
        @Nullable String handle,
        @Nullable PublicationStatus status,
        ShopIds.Edit shopIds)
        implements Command {
    public NewSubject(
            SubjectKind kind, @Nullable String title, @Nullable String handle, @Nullable PublicationStatus status) {
        this(kind, title, handle, status, ShopIds.Edit.NONE);
    }

    @Override
    public String mutationName() {
        return kind.noun() + "Create";
    }

    @Override
    public Ability ability() {
        return kind.toCreate();
    }

    @Override
    public Params auditParams() {
        return shopIds.auditParams().with("title", title).with("handle", handle).with("status", status);
    }
}
