package dev.vitrine.domain.failure;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Collects everything that is wrong with an input, so that the caller gets all the errors at once. */
public final class Violations {
    private final List<Failure> failures = new ArrayList<>();

    /** Builds a value from input, and refuses if the builder reported anything. */
    public static <T> T check(Function<Violations, T> builder) {
        var violations = new Violations();
        T value = builder.apply(violations);
        if (!violations.failures.isEmpty()) {
            throw new Refusal(violations.failures);
        }
        return value;
    }

    public void add(Failure failure) {
        failures.add(failure);
    }
}
