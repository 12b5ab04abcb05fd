package dev.vitrine.bootstrap.support;

import java.util.Locale;
import java.util.regex.Pattern;

/** Every operation, as each API spells it. In a template, {name} takes that input, and {} takes all the others. */
public enum Op {
    PRODUCT("product({}) {%product}", "GET /api/products/{id}"),
    PRODUCTS("products({}) {%page nodes {%product}}", "GET /api/products"),
    PRODUCT_CREATE("product {%product}", "POST /api/products"),
    PRODUCT_UPDATE("product {%product}", "PATCH /api/products/{id}"),
    PRODUCT_SET("product {%product}", "PUT /api/products/external/{externalId}"),
    PRODUCT_DELETE("deletedId", "DELETE /api/products/{id}"),
    ARTICLE("article({}) {%subject}", "GET /api/articles/{id}"),
    ARTICLES("articles({}) {%page nodes {%subject}}", "GET /api/articles"),
    ARTICLE_CREATE("article {%subject}", "POST /api/articles"),
    ARTICLE_UPDATE("article {%subject}", "PATCH /api/articles/{id}"),
    ARTICLE_DELETE("deletedId", "DELETE /api/articles/{id}"),
    IMAGE("node({}) {... on ProductImage {%image}}", "GET /api/images/{id}"),
    PRODUCT_CREATE_IMAGE("image {%image}", "POST /api/products/{productId}/images"),
    PRODUCT_UPDATE_IMAGE("image {%image}", "PATCH /api/images/{id}"),
    PRODUCT_REORDER_IMAGES("product {%product}", "PUT /api/products/{productId}/images/order"),
    PRODUCT_DELETE_IMAGES("product {%product}", "POST /api/products/{productId}/images/deletion"),
    COMMENTABLES("commentables({}) {%page nodes { id }}", "GET /api/commentables"),
    COMMENT("node({}) {... on Comment {%comment}}", "GET /api/comments/{id}"),
    COMMENTS("comments({}) {%page nodes {%comment}}", "GET /api/comments"),
    PRODUCT_COMMENTS("product(id: {id}) {comments({}) {%page nodes {%comment}}}", "GET /api/products/{id}/comments"),
    ARTICLE_COMMENTS("article(id: {id}) {comments({}) {%page nodes {%comment}}}", "GET /api/articles/{id}/comments"),
    REPLIES("node(id: {id}) {... on Comment {replies({}) {%page nodes {%comment}}}}", "GET /api/comments/{id}/replies"),
    COMMENT_CREATE("comment {%comment}", "POST /api/products/{subjectId}/comments"),
    COMMENT_UPDATE("comment {%comment}", "PATCH /api/comments/{id}"),
    COMMENT_DELETE("deletedId", "DELETE /api/comments/{id}"),
    COMMENT_MODERATE("comments {%comment} deletedIds", "POST /api/comments/moderation"),
    COMMENT_VOTE("comment {%comment}", "PUT /api/comments/{id}/vote"),
    COMMENT_REPORT("comment {%comment}", "POST /api/comments/{id}/reports"),
    VIEWER_COMMENTS("viewer {comments({}) {%page nodes {%comment}}}", "GET /api/viewer/comments"),
    COMMENT_ADD_PHOTO("photo {%photo}", "POST /api/comments/{commentId}/photos"),
    COMMENT_DELETE_PHOTO("deletedId", "DELETE /api/photos/{id}"),
    PHOTO_MODERATE("photos {%photo}", "POST /api/photos/moderation"),
    PURCHASE_CREATE("purchase {id reference productIds} token reviewUrl", "POST /api/purchases"),
    PURCHASE_DELETE("deletedId", "DELETE /api/purchases/{id}"),
    PERSON_EXPORT("personExport({})", "POST /api/people/export"),
    PERSON_ERASE("comments photos votes reports purchases", "POST /api/people/erasure"),
    AUDIT_LOG(
            "auditLog({}) {%page nodes {id mutationId mutationName objectId changedId actorName subjectId subjectTitle actorId api params createdAt}}",
            "GET /api/audit-log"),
    IMPORT("import({}) {%import}", "GET /api/imports/{id}"),
    IMPORTS("imports({}) {%page nodes {%import}}", "GET /api/imports"),
    IMPORT_CREATE("import {%import} report {%report}", "POST /api/imports"),
    WEBHOOKS("webhooks({}) {%page nodes {%webhook}}", "GET /api/webhooks"),
    WEBHOOK("webhook({}) {%webhook}", "GET /api/webhooks/{id}"),
    WEBHOOK_CREATE("webhook {%webhook} secret", "POST /api/webhooks"),
    WEBHOOK_UPDATE("webhook {%webhook}", "PATCH /api/webhooks/{id}"),
    WEBHOOK_ROTATE_SECRET("webhook {%webhook} secret", "POST /api/webhooks/{id}/secret"),
    WEBHOOK_DELETE("deletedId", "DELETE /api/webhooks/{id}"),
    WEBHOOK_DELIVERIES(
            "webhook(id: {id}) {deliveries({}) {%page nodes {%delivery}}}", "GET /api/webhooks/{id}/deliveries"),
    WEBHOOK_REDELIVER("delivery {%delivery}", "POST /api/deliveries/{id}/redelivery"),
    API_KEYS("apiKeys({}) {%page nodes {id name roles}}", "GET /api/api-keys"),
    API_KEY_CREATE("token", "POST /api/api-keys"),
    API_KEY_REVOKE("revokedId", "DELETE /api/api-keys/{id}");

    final String selection;
    final String method;
    final String path;

    Op(String selection, String route) {
        this.selection = selection
                .replace("%page", "pageInfo {hasNextPage endCursor}")
                .replace("%webhook", "id url events apiVersion enabled failingSince")
                .replace("%delivery", "id type body status nextAttemptAt attempts {at responseStatus error}")
                .replace(
                        "%product", "%subject externalId url skus myReview { id } images {%image} featuredImage { id }")
                .replace(
                        "%subject",
                        "id revision handle title status createdAt updatedAt commentCount rating {average count histogram}")
                .replace("%import", "id status progress {done total} report {%report}")
                .replace(
                        "%report",
                        "format photos products images comments skipped problemCount problems {row code message} updated verifiable pending publishable ignoredColumns omissions {kind count rows message} preview {handle title status imageUrls imageAlts author email rating body createdAt reply repliedAt}")
                .replace(
                        "%comment",
                        "id revision title body rating status score createdAt editedAt author {id name staff} authorEmail verified incentivized myVote replyCount rejectionReason reportCount photos {%photo}")
                .replace("%photo", "id status alt width height url")
                .replace(
                        "%image",
                        "id revision skus position alt width height url srcset focalPoint {x y} placeholderColor originalUrl");
        this.method = route.split(" ")[0];
        this.path = route.split(" ")[1];
    }

    public boolean isRead() {
        return method.equals("GET") || this == PERSON_EXPORT;
    }

    /** The name in camel case, which for a mutation is its name in GraphQL. */
    public String label() {
        return Pattern.compile("_(.)")
                .matcher(name().toLowerCase(Locale.ROOT))
                .replaceAll(letter -> letter.group(1).toUpperCase(Locale.ROOT));
    }

    /** What REST answers where GraphQL gives null. */
    String missing() {
        return path.split("/")[2].replaceFirst("s$", "").toUpperCase(Locale.ROOT) + "_DOES_NOT_EXIST";
    }
}
