package dev.vitrine.domain.access;

import dev.vitrine.domain.value.Id;
import java.util.List;

/** The products that a purchase's token may review. */
public record ReviewLink(List<String> productIds, boolean incentivized) {
    public boolean covers(Id subject) {
        return productIds.contains(subject.value());
    }
}
