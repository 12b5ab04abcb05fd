package dev.vitrine.application.call;

/** The way that a request came in. It is only ever a label for the audit log. */
public enum Api {
    GRAPHQL,
    REST,
    CLI
}
