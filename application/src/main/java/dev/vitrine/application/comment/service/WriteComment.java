package dev.vitrine.application.comment.service;

import dev.vitrine.application.call.Caller;
import dev.vitrine.application.call.service.Changed;
import dev.vitrine.application.call.service.Frame;
import dev.vitrine.application.call.service.Guard;
import dev.vitrine.application.call.service.Mutation;
import dev.vitrine.application.call.service.Quota;
import dev.vitrine.application.call.spi.UsageRepository;
import dev.vitrine.application.comment.NewComment;
import dev.vitrine.domain.access.Ability;
import dev.vitrine.domain.audit.Params;
import dev.vitrine.domain.catalog.Subject;
import dev.vitrine.domain.comment.Author;
import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.comment.CommentId;
import dev.vitrine.domain.comment.CommentStatus;
import dev.vitrine.domain.comment.CommentThread;
import dev.vitrine.domain.comment.RemarkEdit;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.throttle.Throttle;
import dev.vitrine.domain.value.Revisions;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writing and editing, where customers are throttled and may be held for approval. */
public final class WriteComment {
    private final Frame frame;
    private final Guard guard;
    private final Discussions discussions;
    private final Quota quota;
    private final Quota edits;
    private final Quota votes;
    private final boolean hold;

    public WriteComment(
            Frame frame, Guard guard, Discussions discussions, Throttle throttle, UsageRepository usage, boolean hold) {
        this.frame = frame;
        this.guard = guard;
        this.discussions = discussions;
        this.quota = new Quota(throttle, usage);
        this.edits = new Quota(throttle.alsoFor("edits", Reason.EDIT_THROTTLE_EXCEEDED), usage);
        this.votes = new Quota(throttle.alsoFor("votes", Reason.VOTE_THROTTLE_EXCEEDED), usage);
        this.hold = hold;
    }

    Comment create(Caller caller, NewComment input) {
        return frame.commit(caller, creation(input), () -> {
            CommentThread thread = discussions.lockThread(caller, input.subjectId(), input.parentId());
            CommentStatus status = isHeld(caller, thread.subject()) ? CommentStatus.PENDING : CommentStatus.PUBLISHED;
            Comment comment = Comment.write(
                    thread, Author.of(caller.actor()), input.content(), caller.scale(), status, frame.now());
            discussions.add(comment, null);
            if (!isTrusted(caller)) {
                quota.spend(caller, frame.now());
            }
            return Changed.of(discussions.reread(comment));
        });
    }

    Comment update(Caller caller, CommentId id, RemarkEdit content, @Nullable Integer expectedRevision) {
        var mutation = new Mutation("commentUpdate", Ability.UPDATE_COMMENT, with(Params.NONE.with("id", id), content));
        return frame.commit(caller, mutation, () -> {
            Comment comment = discussions.lock(caller, mutation.ability(), id);
            Revisions.require(expectedRevision, comment.revision(), id, "expectedRevision");
            Comment edited = comment.edit(content, caller.scale(), isHeld(caller, comment.subject()), frame.now());
            if (edited.equals(comment)) {
                return Changed.of(comment, List.of());
            }
            discussions.replace(comment, edited);
            if (!isTrusted(caller)) {
                edits.spend(caller, frame.now());
            }
            return Changed.of(discussions.reread(comment));
        });
    }

    /** How the audit log knows a new comment. */
    public static Mutation creation(NewComment input) {
        Params params = Params.NONE.with("subjectId", input.subjectId()).with("parentId", input.parentId());
        return new Mutation("commentCreate", Ability.CREATE_COMMENT, with(params, input.content()));
    }

    void countVote(Caller caller) {
        if (!isTrusted(caller)) {
            votes.spend(caller, frame.now());
        }
    }

    private boolean isHeld(Caller caller, Subject subject) {
        return !isTrusted(caller) && (hold || discussions.isHeld(caller, subject));
    }

    private boolean isTrusted(Caller caller) {
        return guard.verdict(caller, Ability.MODERATE_COMMENT).allowed();
    }

    private static Params with(Params params, RemarkEdit content) {
        return params.with("title", content.title())
                .with("body", content.body())
                .with("rating", content.rating());
    }
}
