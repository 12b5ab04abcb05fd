package dev.vitrine.domain.event;

import static java.util.Objects.requireNonNullElse;

import dev.vitrine.domain.access.Actor;
import dev.vitrine.domain.audit.Params;
import dev.vitrine.domain.catalog.Subject;
import dev.vitrine.domain.comment.Author;
import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.comment.PhotoId;
import dev.vitrine.domain.person.Owner;
import dev.vitrine.domain.value.Id;
import dev.vitrine.domain.webhook.EventType;
import java.util.Optional;

/** Something has happened to a comment. */
public sealed interface CommentEvent extends Event {
    /** The comment as it is afterwards, or as it was before it was deleted. */
    Comment comment();

    @Override
    default Id changedId() {
        return comment().id();
    }

    @Override
    default Subject subject() {
        return comment().subject();
    }

    /** An entry about a comment can hold its text, so it belongs to the comment's author, whoever acted. */
    @Override
    default Owner owner(Actor actor) {
        return requireNonNullElse(comment().author(), Author.of(actor)).asOwner();
    }

    record CommentCreated(Comment comment) implements CommentEvent {
        @Override
        public Optional<EventType> webhook() {
            return Optional.of(EventType.COMMENT_CREATED);
        }
    }

    record CommentEdited(Comment comment) implements CommentEvent {
        @Override
        public Optional<EventType> webhook() {
            return Optional.of(EventType.COMMENT_UPDATED);
        }
    }

    record CommentModerated(Comment comment) implements CommentEvent {
        @Override
        public Optional<EventType> webhook() {
            return Optional.of(EventType.COMMENT_MODERATED);
        }
    }

    /** The comment is gone, or has become a placeholder above its replies. */
    record CommentDeleted(Comment comment) implements CommentEvent {
        @Override
        public Optional<EventType> webhook() {
            return Optional.of(EventType.COMMENT_DELETED);
        }
    }

    /** A purchase or an import has marked the review as verified or as incentivized. */
    record CommentMarked(Comment comment) implements CommentEvent {
        @Override
        public Optional<EventType> webhook() {
            return Optional.of(EventType.COMMENT_UPDATED);
        }

        @Override
        public Params details() {
            return Params.NONE
                    .with("id", comment.id())
                    .with("verified", comment.details().verified());
        }
    }

    /** Someone has voted, or has withdrawn their vote. That is the voter's data, and not the author's. */
    record CommentVoted(Comment comment) implements CommentEvent {
        @Override
        public Optional<EventType> webhook() {
            return Optional.empty();
        }

        @Override
        public Owner owner(Actor voter) {
            return Author.of(voter).asOwner();
        }
    }

    /** A report is the reporter's data, and not the author's. */
    record CommentReported(Comment comment) implements CommentEvent {
        @Override
        public Optional<EventType> webhook() {
            return Optional.of(EventType.COMMENT_REPORTED);
        }

        @Override
        public Owner owner(Actor reporter) {
            return Author.of(reporter).asOwner();
        }
    }

    /** A photo was added, moderated or deleted. */
    sealed interface PhotoEvent extends CommentEvent {
        PhotoId photoId();

        @Override
        default Optional<EventType> webhook() {
            return Optional.of(EventType.COMMENT_UPDATED);
        }

        @Override
        default Params details() {
            return Params.NONE.with("photoId", photoId());
        }
    }

    record PhotoAdded(Comment comment, PhotoId photoId) implements PhotoEvent {}

    record PhotoModerated(Comment comment, PhotoId photoId) implements PhotoEvent {}

    record PhotoDeleted(Comment comment, PhotoId photoId) implements PhotoEvent {}
}
