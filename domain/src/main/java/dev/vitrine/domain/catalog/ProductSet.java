package dev.vitrine.domain.catalog;

import dev.vitrine.domain.access.Ability;
import dev.vitrine.domain.audit.Params;
import dev.vitrine.domain.command.Command;
import dev.vitrine.domain.failure.Violations;
import dev.vitrine.domain.value.Change;

/** What a caller gives to create or update the product with an external id. An absent field stays as it was. */
public record ProductSet(
        Change<String> title, Change<String> handle, Change<PublicationStatus> status, ShopIds.Edit shopIds)
        implements Command {
    public String requireExternalId() {
        return Violations.check(
                violations -> ShopIds.EXTERNAL_ID.required(shopIds.externalId().value(), violations));
    }

    public NewSubject asNew() {
        return new NewSubject(SubjectKind.PRODUCT, title.value(), handle.value(), status.value(), shopIds);
    }

    /**
     * A null handle or status asks for the default when a product is created. So the same input must not clear them in
     * an update.
     */
    public SubjectEdit asEditOf(SubjectId id) {
        return new SubjectEdit(
                id,
                title,
                handle.value() == null ? Change.keep() : handle,
                status.value() == null ? Change.keep() : status,
                null,
                shopIds);
    }

    @Override
    public String mutationName() {
        return "productSet";
    }

    @Override
    public Ability ability() {
        return Ability.UPDATE_PRODUCT;
    }

    @Override
    public Params auditParams() {
        return asNew().auditParams();
    }
}
