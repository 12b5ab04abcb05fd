package dev.vitrine.application.comment;

import dev.vitrine.domain.access.Ability;
import dev.vitrine.domain.audit.Params;
import dev.vitrine.domain.command.Command;
import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.comment.CommentId;
import dev.vitrine.domain.comment.CommentStatus;
import dev.vitrine.domain.comment.ExpectedStatuses;
import dev.vitrine.domain.comment.RejectionReason;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.value.Revisions;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A moderator's decision on some comments. Start with {@link #of}.
 *
 * @param expectedRevisions one for each id; null to accept any
 * @param expectedStatuses one for each id; null to accept any
 */
public record Moderation(
        List<CommentId> ids,
        CommentStatus status,
        @Nullable List<Integer> expectedRevisions,
        @Nullable RejectionReason reason,
        @Nullable List<CommentStatus> expectedStatuses)
        implements Command {
    public static Moderation of(List<CommentId> ids, CommentStatus status) {
        return new Moderation(ids, status, null, null, null);
    }

    public Moderation withReason(@Nullable RejectionReason other) {
        return new Moderation(ids, status, expectedRevisions, other, expectedStatuses);
    }

    public Moderation withExpectedRevisions(@Nullable List<Integer> revisions) {
        return new Moderation(ids, status, revisions, reason, expectedStatuses);
    }

    public Moderation withExpectedStatuses(@Nullable List<CommentStatus> statuses) {
        return new Moderation(ids, status, expectedRevisions, reason, statuses);
    }

    public void requireComplete() {
        if (ids.isEmpty()) {
            throw Reason.BLANK.at("ids").refusal();
        }
        if (reason != null && status != CommentStatus.REJECTED) {
            throw Reason.REASON_WITHOUT_REJECTION.at("reason").refusal();
        }
        if (expectedRevisions != null && expectedRevisions.size() != ids.size()) {
            throw Reason.ONE_FOR_EACH_ID.at("expectedRevisions", ids.size()).refusal();
        }
        new ExpectedStatuses(ids, expectedStatuses).requireOneForEachId();
    }

    /** Refuses if the comment is not as the moderator saw it. */
    public void requireSeen(Comment comment) {
        for (int i = 0; expectedRevisions != null && i < ids.size(); i++) {
            if (ids.get(i).equals(comment.id())) {
                Revisions.require(expectedRevisions.get(i), comment.revision(), comment.id(), "expectedRevisions");
            }
        }
        new ExpectedStatuses(ids, expectedStatuses).require(comment.id(), comment.status());
    }

    @Override
    public String mutationName() {
        return "commentModerate";
    }

    @Override
    public Ability ability() {
        return Ability.MODERATE_COMMENT;
    }

    @Override
    public Params auditParams() {
        return Params.NONE.with("ids", ids).with("status", status).with("reason", reason);
    }

    @Deprecated
    public Moderation(
            List<CommentId> ids,
            CommentStatus status,
            @Nullable List<Integer> expectedRevisions,
            @Nullable RejectionReason reason) {
        this(ids, status, expectedRevisions, reason, null);
    }
}
