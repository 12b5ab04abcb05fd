package dev.vitrine.application.comment.service;

import dev.vitrine.application.call.Caller;
import dev.vitrine.application.call.ErrorMapper;
import dev.vitrine.application.call.Result;
import dev.vitrine.application.call.service.Changed;
import dev.vitrine.application.call.service.Frame;
import dev.vitrine.application.call.service.Guard;
import dev.vitrine.application.call.service.Mutation;
import dev.vitrine.application.call.service.Quota;
import dev.vitrine.application.comment.NewComment;
import dev.vitrine.application.version.Changesets;
import dev.vitrine.domain.access.Ability;
import dev.vitrine.domain.audit.Params;
import dev.vitrine.domain.comment.Author;
import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.comment.CommentId;
import dev.vitrine.domain.comment.CommentStatus;
import dev.vitrine.domain.comment.CommentThread;
import dev.vitrine.domain.comment.Draft;
import dev.vitrine.domain.rating.Scale;

/** Writing and editing, where customers are throttled and may be held for approval. */
public final class WriteComment {
    private final Frame frame;
    private final Guard guard;
    private final Discussions discussions;
    private final Quota quota;
    private final boolean hold;

    public WriteComment(Frame frame, Guard guard, Discussions discussions, Quota quota, boolean hold) {
        this.frame = frame;
        this.guard = guard;
        this.discussions = discussions;
        this.quota = quota;
        this.hold = hold;
    }

    <E> Result<Comment, E> create(Caller caller, NewComment input, ErrorMapper<E> errors) {
        return frame.write(caller, creation(input), errors, () -> {
            CommentThread thread = discussions.lockThread(caller, input.subjectId(), input.parentId());
            CommentStatus status = isHeld(caller) ? CommentStatus.PENDING : CommentStatus.PUBLISHED;
            Comment comment = Comment.write(
                    thread, Author.of(caller.actor()), input.draft(), scaleOf(caller), status, frame.now());
            discussions.add(comment, null);
            if (!isTrusted(caller)) {
                quota.spend(caller, frame.now());
            }
            return Changed.of(discussions.reread(comment));
        });
    }

    <E> Result<Comment, E> update(Caller caller, CommentId id, Draft draft, ErrorMapper<E> errors) {
        var mutation = new Mutation("commentUpdate", Ability.UPDATE_COMMENT, with(Params.NONE.with("id", id), draft));
        return frame.write(caller, mutation, errors, () -> {
            Comment comment = discussions.lock(caller, mutation.ability(), id);
            discussions.replace(comment, comment.edit(draft, scaleOf(caller), isHeld(caller), frame.now()));
            return Changed.of(discussions.reread(comment));
        });
    }

    /** How the audit log knows a new comment. */
    public static Mutation creation(NewComment input) {
        Params params = Params.NONE.with("subjectId", input.subjectId()).with("parentId", input.parentId());
        return new Mutation("commentCreate", Ability.CREATE_COMMENT, with(params, input.draft()));
    }

    private boolean isHeld(Caller caller) {
        return hold && !isTrusted(caller);
    }

    private boolean isTrusted(Caller caller) {
        return guard.verdict(caller, Ability.MODERATE_COMMENT).allowed();
    }

    private static Scale scaleOf(Caller caller) {
        return caller.version().has(Changesets.HALF_STAR_RATINGS) ? Scale.HALF_STARS : Scale.WHOLE_STARS;
    }

    private static Params with(Params params, Draft draft) {
        return params.with("title", draft.title()).with("body", draft.body()).with("rating", draft.rating());
    }
}
