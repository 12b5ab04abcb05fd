package dev.vitrine.application.access;

import dev.vitrine.application.version.ApiVersion;
import org.jspecify.annotations.Nullable;

/** Who is calling and how to answer, from the headers of a request. */
public record Credentials(
        @Nullable String authorization, @Nullable String acceptLanguage, ApiVersion version) {
    @Override
    public String toString() {
        return "Credentials[hidden]";
    }
}
