package dev.vitrine.domain.comment;

/** The status of a comment or a photo. A deleted comment exists only as the blank placeholder above its replies. */
public enum CommentStatus {
    PUBLISHED,
    PENDING,
    REJECTED,
    DELETED
}
