package dev.vitrine.domain.purchase;

import dev.vitrine.domain.access.Ability;
import dev.vitrine.domain.audit.Params;
import dev.vitrine.domain.catalog.ProductId;
import dev.vitrine.domain.command.Command;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a caller gives to record a purchase. */
public record NewPurchase(
        @Nullable String reference,
        @Nullable String email,
        @Nullable String name,
        @Nullable String customerId,
        List<ProductId> productIds,
        boolean incentivized)
        implements Command {
    @Override
    public String mutationName() {
        return "purchaseCreate";
    }

    @Override
    public Ability ability() {
        return Ability.MANAGE_PURCHASES;
    }

    @Override
    public Params auditParams() {
        return Params.NONE.with("reference", reference);
    }
}
