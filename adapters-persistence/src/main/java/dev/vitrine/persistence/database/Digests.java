package dev.vitrine.persistence.database;

import dev.vitrine.domain.value.Digest;
import org.jspecify.annotations.Nullable;

/** Converts digests to and from nullable columns. */
public final class Digests {
    private Digests() {}

    public static @Nullable String hexOf(@Nullable Digest digest) {
        return digest == null ? null : digest.hex();
    }

    public static @Nullable Digest parse(@Nullable String hex) {
        return hex == null ? null : new Digest(hex);
    }
}
