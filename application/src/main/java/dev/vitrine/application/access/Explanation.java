package dev.vitrine.application.access;

import dev.vitrine.application.message.Messages;
import dev.vitrine.domain.failure.ErrorCode;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.policy.Verdict;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The value of a {@code can...} field in both APIs: a message in the caller's language, and details for programs. */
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

    /** One reason for a refusal. Both APIs send it as it is, so its component names never change. */
    public record Detail(ErrorCode code, Reason reason, List<String> arguments) {}
}
