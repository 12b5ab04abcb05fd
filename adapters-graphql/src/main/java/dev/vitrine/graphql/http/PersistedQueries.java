package dev.vitrine.graphql.http;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.value.Digest;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Automatic persisted queries: a client sends a query's SHA-256, and the text only if the server asks for it. */
final class PersistedQueries {
    private static final int MAX_CHARACTERS = 2 << 20;
    private static final int ENTRY_CHARACTERS = 200;
    private static final int MAX_QUERY_CHARACTERS = 100_000;

    private final Cache<String, String> queries = Caffeine.newBuilder()
            .maximumWeight(MAX_CHARACTERS)
            .weigher((String hash, String query) -> ENTRY_CHARACTERS + query.length())
            .build();

    /** The request's query; empty if it gives only a hash that is not known. */
    Optional<String> queryOf(@Nullable Object given, @Nullable Object extension) {
        if (extension == null || given != null) {
            if (!(given instanceof String query)) {
                throw Reason.PARAMETER_MALFORMED.at("query", "string").refusal();
            }
            if (extension != null) {
                remember(hashIn(extension), query);
            }
            return Optional.of(query);
        }
        return Optional.ofNullable(queries.getIfPresent(hashIn(extension)));
    }

    private void remember(String hash, String query) {
        if (!Digest.of(query).hex().equals(hash)) {
            throw Reason.PARAMETER_MALFORMED.at("sha256Hash", "SHA-256(query)").refusal();
        }
        if (query.length() <= MAX_QUERY_CHARACTERS) {
            queries.put(hash, query);
        }
    }

    private static String hashIn(Object extension) {
        if (extension instanceof Map<?, ?> fields
                && Integer.valueOf(1).equals(fields.get("version"))
                && fields.get("sha256Hash") instanceof String hash) {
            return hash.toLowerCase(Locale.ROOT);
        }
        throw Reason.PARAMETER_MALFORMED
                .at("persistedQuery", "{\"version\": 1, \"sha256Hash\": \"...\"}")
                .refusal();
    }
}
