package dev.vitrine.application.access;

import dev.vitrine.application.message.Messages;
import dev.vitrine.domain.failure.ErrorCode;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.policy.Verdict;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A verdict as the {@code can...} fields of both APIs give it: in the caller's words, and in detail for programs. */
public record Explanation(Verdict verdict, Messages messages) {

    public boolean allowed() {
        return verdict.allowed();
    }

    public @Nullable String message() {
        return allowed() ? null : String.join("; ", fullMessages());
    }

    public List<String> fullMessages() {
        return verdict.objections().stream().map(messages::of).toList();
    }

    public List<Detail> details() {
        return verdict.objections().stream()
                .map(objection -> new Detail(objection.code(), objection.reason(), objection.arguments()))
                .toList();
    }

    /** One objection. It goes on the wire as it is, so its names are part of both APIs. */
    public record Detail(ErrorCode code, Reason reason, List<String> arguments) {}
}
