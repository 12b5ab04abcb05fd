package dev.vitrine.domain.event;

import dev.vitrine.domain.audit.Params;
import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.comment.CommentId;
import dev.vitrine.domain.comment.CommentStatus;
import dev.vitrine.domain.comment.RemarkEdit;
import dev.vitrine.domain.comment.Vote;
import dev.vitrine.domain.value.Id;
import java.util.List;

/** Something happened to a comment. */
public sealed interface CommentEvent extends Event {
    /** As it is afterwards, or was before it was deleted. */
    Comment comment();

    @Override
    default Id changedId() {
        return comment().id();
    }

    private static Params withContent(Params params, RemarkEdit content) {
        return params.with("title", content.title())
                .with("body", content.body())
                .with("rating", content.rating());
    }

    /** It is new. */
    record Created(Comment comment, RemarkEdit content) implements CommentEvent {
        @Override
        public String mutationName() {
            return "commentCreate";
        }

        @Override
        public Params params() {
            return withContent(
                    Params.NONE
                            .with("subjectId", comment.subject().id())
                            .with("parentId", comment.thread().parentId()),
                    content);
        }
    }

    /** Its author changed it. */
    record Edited(Comment comment, RemarkEdit content) implements CommentEvent {
        @Override
        public String mutationName() {
            return "commentUpdate";
        }

        @Override
        public Params params() {
            return withContent(Params.NONE.with("id", comment.id()), content);
        }
    }

    /** A moderator gave it, and the others that were named, a status. */
    record Moderated(Comment comment, List<CommentId> named) implements CommentEvent {
        @Override
        public String mutationName() {
            return "commentModerate";
        }

        @Override
        public Params params() {
            return Params.NONE.with("ids", named).with("status", comment.status());
        }
    }

    /** Someone voted on it, or withdrew their vote. */
    record Voted(Comment comment, Vote vote) implements CommentEvent {
        @Override
        public String mutationName() {
            return "commentVote";
        }

        @Override
        public Params params() {
            return Params.NONE.with("id", comment.id()).with("value", vote.value());
        }
    }

    /** It is gone or a placeholder. A placeholder goes with its last reply, and so need not be among those named. */
    record Deleted(Comment comment, List<CommentId> named, boolean byModeration) implements CommentEvent {
        @Override
        public String mutationName() {
            return byModeration ? "commentModerate" : "commentDelete";
        }

        @Override
        public Params params() {
            return byModeration
                    ? Params.NONE.with("ids", named).with("status", CommentStatus.DELETED)
                    : Params.NONE.with("id", named.get(0));
        }
    }
}
