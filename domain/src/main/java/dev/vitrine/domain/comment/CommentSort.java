package dev.vitrine.domain.comment;

import dev.vitrine.domain.page.Order;

/** The orders of a list of comments. An id holds its comment's date, so it sorts by age and settles ties. */
public enum CommentSort {
    NEWEST,
    OLDEST,
    TOP;

    public Order<Comment> order() {
        return new Order<>(
                name(), this == TOP ? Comment::topKey : comment -> comment.id().value());
    }
}
