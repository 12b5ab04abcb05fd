package dev.vitrine.domain.comment;

import dev.vitrine.domain.page.Order;

/** The orders of a list of comments. An id holds its comment's date, so it sorts by age and settles ties. */
public enum CommentSort {
    NEWEST,
    OLDEST,
    TOP,
    /** The most stars first, then the newest. Comments without a rating come last in this order and the next. */
    HIGHEST,
    LOWEST;

    public Order<Comment> order() {
        return new Order<>(
                name(),
                comment -> this == TOP
                        ? comment.topKey()
                        : (isByRating() ? Integer.toHexString(rankOf(comment.halves())) : "")
                                + comment.id().value());
    }

    public boolean isByRating() {
        return this == HIGHEST || this == LOWEST;
    }

    /** From 10 for the rating that comes first down to 0 for none. */
    public int rankOf(int halves) {
        return this == LOWEST && halves > 0 ? 12 - halves : halves;
    }
}
