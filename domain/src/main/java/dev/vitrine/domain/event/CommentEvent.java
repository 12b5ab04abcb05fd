package dev.vitrine.domain.event;

import dev.vitrine.domain.audit.Params;
import dev.vitrine.domain.catalog.Subject;
import dev.vitrine.domain.comment.Author;
import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.comment.CommentId;
import dev.vitrine.domain.comment.CommentStatus;
import dev.vitrine.domain.comment.Photo;
import dev.vitrine.domain.comment.PhotoId;
import dev.vitrine.domain.comment.RemarkEdit;
import dev.vitrine.domain.comment.Report;
import dev.vitrine.domain.comment.Vote;
import dev.vitrine.domain.value.Id;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Something happened to a comment. */
public sealed interface CommentEvent extends Event {
    /** As it is afterwards, or was before it was deleted. */
    Comment comment();

    @Override
    default Id changedId() {
        return comment().id();
    }

    @Override
    default Subject subject() {
        return comment().subject();
    }

    @Override
    default @Nullable Author person() {
        return comment().author();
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
            return Params.NONE
                    .with("ids", named)
                    .with("status", comment.status())
                    .with("reason", comment.details().rejectionReason());
        }
    }

    /** Someone voted on it, or withdrew their vote. */
    record Voted(Comment comment, Vote vote) implements CommentEvent {
        @Override
        public String mutationName() {
            return "commentVote";
        }

        @Override
        public @Nullable Author person() {
            return null;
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

    /** A shopper reported it. */
    record Reported(Comment comment, Report report) implements CommentEvent {
        @Override
        public String mutationName() {
            return "commentReport";
        }

        @Override
        public @Nullable Author person() {
            return null;
        }

        @Override
        public Params params() {
            return Params.NONE
                    .with("id", comment.id())
                    .with("reason", report.reason())
                    .with("note", report.note());
        }
    }

    /** It has a new photo. */
    record PhotoAdded(Comment comment, Photo photo) implements CommentEvent {
        @Override
        public String mutationName() {
            return "commentAddPhoto";
        }

        @Override
        public Params params() {
            return Params.NONE
                    .with("commentId", comment.id())
                    .with("photoId", photo.id())
                    .with("alt", photo.alt());
        }
    }

    /** One of its photos was given a status, or with {@code DELETED}, is gone. */
    record PhotoChanged(Comment comment, PhotoId photoId, CommentStatus status, boolean byModeration)
            implements CommentEvent {
        @Override
        public String mutationName() {
            return byModeration ? "photoModerate" : "commentDeletePhoto";
        }

        @Override
        public Params params() {
            return Params.NONE.with("photoId", photoId).with("status", status);
        }
    }

    /** A purchase or an import verified it. */
    record Verified(Comment comment, boolean byImport) implements CommentEvent {
        @Override
        public String mutationName() {
            return byImport ? "importCreate" : "purchaseCreate";
        }

        @Override
        public Params params() {
            return Params.NONE
                    .with("id", comment.id())
                    .with("verified", comment.details().verified());
        }
    }

    /** It went with its author. The erasure has one audit entry, which names nothing. */
    record Erased(Comment comment) implements CommentEvent {
        @Override
        public String mutationName() {
            return "";
        }

        @Override
        public boolean isAudited() {
            return false;
        }

        @Override
        public Params params() {
            return Params.NONE;
        }
    }
}
