package dev.vitrine.domain.webhook;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** What a webhook can ask to be told of. */
public enum EventType {
    PRODUCT_CREATED,
    PRODUCT_UPDATED,
    PRODUCT_DELETED,
    ARTICLE_CREATED,
    ARTICLE_UPDATED,
    ARTICLE_DELETED,
    IMAGE_CREATED,
    IMAGE_UPDATED,
    IMAGE_DELETED,
    COMMENT_CREATED,
    COMMENT_UPDATED,
    COMMENT_DELETED,
    COMMENT_MODERATED,
    COMMENT_REPORTED,
    RATING_CHANGED,
    IMPORT_FINISHED;

    public static Optional<EventType> named(String name) {
        return Arrays.stream(values())
                .filter(type -> type.wireName().equals(name))
                .findFirst();
    }

    /** Such as {@code comment.created}. */
    public String wireName() {
        return name().toLowerCase(Locale.ROOT).replace('_', '.');
    }

    public boolean isDeletion() {
        return name().endsWith("_DELETED");
    }
}
