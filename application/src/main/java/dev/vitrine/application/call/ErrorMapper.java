package dev.vitrine.application.call;

import dev.vitrine.application.message.Messages;
import dev.vitrine.domain.failure.Failure;
import dev.vitrine.domain.failure.Refusal;
import java.util.List;

/**
 * Turns the core's refusal into what one API sends. Each adapter hands its own to the same services.
 *
 * @param <E> the adapter's form of an error
 */
@FunctionalInterface
public interface ErrorMapper<E> {
    /** For a caller inside the process, which wants the refusal itself. */
    ErrorMapper<Refusal> REFUSAL = (failures, messages) -> new Refusal(failures);

    /**
     * Maps one refusal.
     *
     * @param failures all that was wrong; never empty
     * @param messages puts a failure into the caller's language
     */
    E map(List<Failure> failures, Messages messages);
}
