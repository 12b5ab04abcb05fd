package dev.vitrine.domain.purchase;

import dev.vitrine.domain.value.Id;
import dev.vitrine.domain.value.Ids;

/** Identifies a purchase. */
public record PurchaseId(String value) implements Id {
    public static final String PREFIX = "purchase_";

    public PurchaseId {
        value = Ids.orUnknown(PREFIX, value);
    }
}
