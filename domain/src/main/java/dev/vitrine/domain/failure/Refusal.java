package dev.vitrine.domain.failure;

import java.util.List;

/** Ends a use case and rolls back its transaction. A refusal is an expected answer, so it has no stack trace. */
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
