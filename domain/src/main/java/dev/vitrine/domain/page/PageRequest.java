package dev.vitrine.domain.page;

import static java.util.Objects.requireNonNullElse;

import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.failure.Violations;
import org.jspecify.annotations.Nullable;

/** The page that a caller asks for, as yet unchecked. */
public record PageRequest(@Nullable Integer first, @Nullable String after) {
    public static final int DEFAULT_SIZE = 20;
    public static final int MAX_SIZE = 100;

    public <T> Window<T> in(Order<T> order) {
        return Violations.check(violations -> {
            int size = requireNonNullElse(first, DEFAULT_SIZE);
            if (size < 1 || size > MAX_SIZE) {
                violations.add(Reason.OUT_OF_RANGE.at("first", 1, MAX_SIZE));
            }
            String afterKey = after == null ? null : order.keyIn(after).orElse(null);
            if (after != null && afterKey == null) {
                violations.add(Reason.CURSOR_INVALID.at("after"));
            }
            return new Window<>(order, size, afterKey);
        });
    }
}
