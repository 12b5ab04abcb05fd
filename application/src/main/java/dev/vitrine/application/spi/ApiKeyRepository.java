package dev.vitrine.application.spi;

import dev.vitrine.domain.access.ApiKey;
import dev.vitrine.domain.access.ApiKeyId;
import dev.vitrine.domain.page.Page;
import dev.vitrine.domain.page.Window;
import dev.vitrine.domain.value.Digest;
import java.time.Instant;
import java.util.Optional;

/** API keys. A revoked key is found by no method but {@link #isEmpty}. */
public interface ApiKeyRepository {

    void insert(ApiKey key, Digest tokenDigest);

    Optional<ApiKey> find(Digest tokenDigest);

    Optional<ApiKey> lock(ApiKeyId id);

    Page<ApiKey> list(Window<ApiKey> window);

    void revoke(ApiKeyId id, Instant now);

    boolean isEmpty();
}
