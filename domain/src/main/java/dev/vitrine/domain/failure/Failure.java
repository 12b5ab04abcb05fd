package dev.vitrine.domain.failure;

import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One thing that is wrong with a request, in no particular language or wire format.
 *
 * @param field the dotted path of the input at fault, if there is one
 * @param arguments the values that the message mentions
 * @param retryAfter how long to wait, when waiting is the remedy
 */
public record Failure(
        Reason reason,
        @Nullable String field,
        List<String> arguments,
        @Nullable Duration retryAfter) {

    public ErrorCode code() {
        return reason.code();
    }

    public Failure at(String otherField) {
        return new Failure(reason, otherField, arguments, retryAfter);
    }

    public Failure retryIn(Duration wait) {
        return new Failure(reason, field, arguments, wait);
    }

    /** The wait, rounded up so that a client that obeys it is not early. */
    public @Nullable Long retryAfterSeconds() {
        return retryAfter == null
                ? null
                : Math.max(1, retryAfter.plusMillis(999).toSeconds());
    }

    public Refusal refusal() {
        return new Refusal(List.of(this));
    }
}
