package dev.vitrine.domain.comment;

/** A comment with a rating, or one without. */
public enum CommentKind {
    REVIEW,
    DISCUSSION
}
