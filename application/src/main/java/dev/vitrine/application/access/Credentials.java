package dev.vitrine.application.access;

import org.jspecify.annotations.Nullable;

/** The headers that say who is calling and how to answer, as they were sent. */
public record Credentials(
        @Nullable String authorization, @Nullable String acceptLanguage) {

    /** For routes that are the same for everyone, where a stale token should do no harm. */
    public Credentials withoutToken() {
        return new Credentials(null, acceptLanguage);
    }

    @Override
    public String toString() {
        return "Credentials[hidden]";
    }
}
