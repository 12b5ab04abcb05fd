package dev.vitrine.domain.comment;

import dev.vitrine.domain.failure.Violations;
import dev.vitrine.domain.value.TextRule;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A shopper's complaint about a comment. */
public record Report(
        CommentId commentId,
        String reporterId,
        RejectionReason reason,
        @Nullable String note,
        Instant createdAt) {
    private static final TextRule NOTE = new TextRule("note", 1000);

    public static Report create(
            CommentId commentId, String reporterId, RejectionReason reason, @Nullable String note, Instant now) {
        return Violations.check(
                violations -> new Report(commentId, reporterId, reason, NOTE.optional(note, violations), now));
    }
}
