package dev.vitrine.graphql.error;

import dev.vitrine.application.message.Messages;
import dev.vitrine.domain.failure.ErrorCode;
import dev.vitrine.domain.failure.Failure;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One failure, worded for the caller. */
public record UserError(
        ErrorCode code,
        @Nullable List<String> field,
        String message,
        @Nullable Long retryAfterSeconds) {

    public static UserError of(Failure failure, Messages messages) {
        String field = failure.field();
        return new UserError(
                failure.code(),
                field == null ? null : List.of(field.split("\\.")),
                messages.of(failure),
                failure.retryAfterSeconds());
    }
}
