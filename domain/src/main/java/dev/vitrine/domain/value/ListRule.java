package dev.vitrine.domain.value;

import dev.vitrine.domain.failure.Reason;

/** How many items one list input may hold. */
public record ListRule(int min, int max) {
    /** The rule of every list that states no other. */
    public static final ListRule DEFAULT = new ListRule(0, 100);

    public void enforce(String field, int size) {
        if (size > max) {
            throw Reason.TOO_MANY_ITEMS.at(field, max).refusal();
        }
        if (size < min) {
            throw Reason.TOO_FEW_ITEMS.at(field, min).refusal();
        }
    }
}
