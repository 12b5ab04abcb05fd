package dev.vitrine.domain.purchase;

import dev.vitrine.domain.catalog.ProductId;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a caller gives to record a purchase. */
public record NewPurchase(
        @Nullable String reference,
        @Nullable String email,
        @Nullable String name,
        @Nullable String customerId,
        List<ProductId> productIds,
        boolean incentivized) {}
