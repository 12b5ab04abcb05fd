package dev.vitrine.domain.failure;

import java.util.List;

/** Ends a use case, rolling back its transaction. It is an answer, not a fault, so it has no stack trace. */
public final class Refusal extends RuntimeException {
    private final transient List<Failure> failures;

    public Refusal(List<Failure> failures) {
        super(failures.toString(), null, false, false);
        this.failures = List.copyOf(failures);
    }

    public List<Failure> failures() {
        return failures;
    }
}
