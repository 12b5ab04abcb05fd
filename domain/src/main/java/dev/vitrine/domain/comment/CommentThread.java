package dev.vitrine.domain.comment;

import static java.util.Objects.requireNonNullElse;

import dev.vitrine.domain.catalog.Subject;
import dev.vitrine.domain.catalog.SubjectKind;
import dev.vitrine.domain.failure.Failure;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.value.Id;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The comments directly under a subject, or directly under one of its comments.
 *
 * @param depth of those comments; 0 at the top level
 * @param hidden whether a comment above them is not public, which hides them too
 */
public record CommentThread(Subject subject, @Nullable CommentId parentId, int depth, boolean hidden) {
    public static final int MAX_DEPTH = 8;

    public CommentThread(Subject subject, @Nullable CommentId parentId, int depth) {
        this(subject, parentId, depth, false);
    }

    public static CommentThread on(Subject subject) {
        return new CommentThread(subject, null, 0);
    }

    /** Returns the id of the comment or the subject that is directly above the thread. */
    public Id anchor() {
        return parentId == null ? subject.id() : parentId;
    }

    /** By default, top-level comments are newest first and replies are oldest first. */
    public CommentSort sortedBy(@Nullable CommentSort asked) {
        return requireNonNullElse(asked, parentId == null ? CommentSort.NEWEST : CommentSort.OLDEST);
    }

    /** Why no comment can be added, if none can. */
    public Optional<Failure> objection() {
        return depth > MAX_DEPTH ? Optional.of(Reason.NESTED_TOO_DEEP.at("parentId", MAX_DEPTH)) : Optional.empty();
    }

    boolean takesRatings() {
        return parentId == null && subject.kind() == SubjectKind.PRODUCT;
    }
}
