package dev.vitrine.domain.access;

/** A set of duties. An actor may hold several. */
public enum Role {
    ADMIN,
    EDITOR,
    MODERATOR,
    CUSTOMER
}
