package dev.vitrine.integration.exports;

import dev.vitrine.domain.imports.Layout;
import java.util.List;

/**
 * The column names that differ between review layouts; empty if a layout lacks the column. A later import recognizes a
 * review by its author, date and text, so the columns for those must never change.
 *
 * @param order the column that is filled if the reviewer bought the product
 * @param escaped whether the text is HTML
 */
record ReviewColumns(
        String handle,
        String author,
        String email,
        String title,
        String body,
        String rating,
        String date,
        String reply,
        String replyDate,
        String order,
        boolean escaped) {

    static ReviewColumns of(Layout layout) {
        return switch (layout) {
            case YOTPO_REVIEWS ->
                new ReviewColumns(
                        "Product Handle",
                        "Reviewer Display Name|display_name",
                        "Reviewer Email|email",
                        "Review Title",
                        "Review Content",
                        "Review Score",
                        "Review Creation Date|date",
                        "Comment Content",
                        "Comment Date",
                        "Order ID",
                        true);
            case WOOCOMMERCE_REVIEWS ->
                new ReviewColumns(
                        "",
                        "display_name",
                        "email",
                        "review_title",
                        "review_content",
                        "review_score",
                        "date",
                        "",
                        "",
                        "order_id",
                        true);
            case LOOX_REVIEWS ->
                new ReviewColumns(
                        "handle",
                        "nickname",
                        "email",
                        "title",
                        "review",
                        "rating",
                        "date",
                        "reply",
                        "replied_at",
                        "",
                        false);
            case OKENDO_REVIEWS ->
                new ReviewColumns(
                        "handle",
                        "name",
                        "email",
                        "title",
                        "body",
                        "rating",
                        "dateCreated",
                        "reply",
                        "replyDateCreated",
                        "",
                        false);
            default ->
                new ReviewColumns(
                        "product_handle",
                        "author|reviewer_name",
                        "email|reviewer_email",
                        "title",
                        "body",
                        "rating",
                        "created_at|review_date",
                        "reply",
                        "replied_at|reply_date|reply_at",
                        "",
                        false);
        };
    }

    List<String> dates() {
        return List.of(date, replyDate, OwnCommentCsv.EDITED);
    }
}
