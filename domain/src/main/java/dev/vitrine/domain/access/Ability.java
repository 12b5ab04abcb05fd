package dev.vitrine.domain.access;

/**
 * Something that an actor may or may not do. Every write needs an ability, and so does every read except that of a
 * rendition.
 */
public enum Ability {
    READ_PRODUCT,
    CREATE_PRODUCT,
    UPDATE_PRODUCT,
    DELETE_PRODUCT,
    READ_ARTICLE,
    CREATE_ARTICLE,
    UPDATE_ARTICLE,
    DELETE_ARTICLE,
    READ_IMAGE,
    READ_ORIGINAL,
    ADD_IMAGE,
    UPDATE_IMAGE,
    REORDER_IMAGES,
    DELETE_IMAGE,
    READ_COMMENT,
    READ_AUTHOR_EMAIL,
    FILTER_BY_AUTHOR_EMAIL,
    CREATE_COMMENT,
    REPLY_TO_COMMENT,
    UPDATE_COMMENT,
    DELETE_COMMENT,
    VOTE_ON_COMMENT,
    /** Whoever has this is also neither throttled nor held for approval. */
    MODERATE_COMMENT,
    MANAGE_API_KEYS,
    READ_AUDIT_LOG,
    IMPORT,
    EXPORT_COMMENTS,
    READ_METRICS,
    MANAGE_WEBHOOKS,
    READ_PHOTO,
    ADD_PHOTO,
    /** Having the server download a photo, rather than sending its bytes. */
    ADD_PHOTO_BY_URL,
    DELETE_PHOTO,
    MODERATE_PHOTO,
    REPORT_COMMENT,
    MANAGE_PURCHASES,
    MANAGE_PERSONAL_DATA
}
