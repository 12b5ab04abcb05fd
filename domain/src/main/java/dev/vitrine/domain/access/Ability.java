package dev.vitrine.domain.access;

/** Something that an actor may or may not do. Every read and write asks for one. */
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
    MANAGE_API_KEYS,
    READ_AUDIT_LOG
}
