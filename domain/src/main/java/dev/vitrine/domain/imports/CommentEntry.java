package dev.vitrine.domain.imports;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.vitrine.domain.access.Actor;
import dev.vitrine.domain.catalog.SubjectId;
import dev.vitrine.domain.catalog.SubjectKind;
import dev.vitrine.domain.comment.Author;
import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.comment.CommentId;
import dev.vitrine.domain.comment.CommentStatus;
import dev.vitrine.domain.comment.CommentThread;
import dev.vitrine.domain.comment.RemarkEdit;
import dev.vitrine.domain.rating.Scale;
import dev.vitrine.domain.value.Digest;
import java.time.Instant;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A comment as a file describes it.
 *
 * @param reply the shop's, where the layout has it in the same row
 * @param original what only Vitrine's own export says
 */
public record CommentEntry(
        int row,
        SubjectKind kind,
        String handle,
        @Nullable String authorName,
        @Nullable String authorEmail,
        RemarkEdit content,
        CommentStatus status,
        @Nullable Instant createdAt,
        @Nullable Reply reply,
        @Nullable Original original) {

    /** Recognises the same review of the same subject on a later run. */
    public Digest key(SubjectId subject) {
        return Digest.of(Stream.of(
                        subject.value(),
                        authorName,
                        authorEmail,
                        createdAt,
                        content.rating().value(),
                        content.title().value(),
                        content.body().value())
                .map(String::valueOf)
                .collect(joining("\0")));
    }

    /** Validated like any other comment. */
    public Comment toComment(CommentThread thread, String authorId, Instant now) {
        Instant date = requireNonNullElse(createdAt, now);
        var author = new Author(authorId, Actor.claim(authorName), Actor.claim(authorEmail));
        boolean placeholder = status == CommentStatus.DELETED;
        Comment comment = Comment.write(
                thread, author, placeholder ? RemarkEdit.of(null, "-", null) : content, Scale.HALF_STARS, status, date);
        if (original != null) {
            comment = new Comment(
                    original.id(),
                    thread,
                    author,
                    comment.remark(),
                    status,
                    original.score(),
                    date,
                    original.editedAt());
        }
        return placeholder ? comment.placeholder() : comment;
    }

    /** The shop's answer to a review. */
    public record Reply(String body, @Nullable Instant createdAt) {
        private static final Author SHOP = new Author(Actor.IMPORTED_PREFIX + "shop", "The shop", null);

        /** It is hidden along with its review, and never older than it. */
        public Comment under(Comment review) {
            Instant date = createdAt == null || createdAt.isBefore(review.createdAt()) ? review.createdAt() : createdAt;
            CommentStatus status = review.status() == CommentStatus.DELETED ? CommentStatus.PUBLISHED : review.status();
            return Comment.write(
                    review.replies(), SHOP, RemarkEdit.of(null, body, null), Scale.HALF_STARS, status, date);
        }
    }

    /** What a comment was in the installation that exported it. */
    public record Original(
            CommentId id,
            @Nullable CommentId parentId,
            @Nullable String authorId,
            int score,
            @Nullable Instant editedAt) {}
}
