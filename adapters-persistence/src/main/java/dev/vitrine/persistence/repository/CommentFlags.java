package dev.vitrine.persistence.repository;

/** The bits of the column {@code comment.flags}, which lets one index serve the filters of a list. */
public final class CommentFlags {
    public static final int VERIFIED = 1;
    public static final int APPROVED_PHOTO = 2;
    public static final int REPORTED = 4;
    public static final int PENDING_PHOTO = 8;

    private CommentFlags() {}
}
