package dev.vitrine.domain.comment;

/** Where a comment stands. A deleted one exists only as the blank placeholder above its replies. */
public enum CommentStatus {
    PUBLISHED,
    PENDING,
    REJECTED,
    DELETED
}
