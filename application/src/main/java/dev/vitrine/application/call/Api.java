package dev.vitrine.application.call;

/** The API that a request came through. Only the audit log uses it. */
public enum Api {
    GRAPHQL,
    REST,
    CLI
}
