package dev.vitrine.domain.access;

import dev.vitrine.domain.value.Id;
import java.util.List;

/** What the token of a purchase is good for. */
public record ReviewLink(List<String> productIds, boolean incentivized) {
    public boolean covers(Id subject) {
        return productIds.contains(subject.value());
    }
}
