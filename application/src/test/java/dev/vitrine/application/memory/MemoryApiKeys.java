package dev.vitrine.application.memory;

import dev.vitrine.application.spi.ApiKeyRepository;
import dev.vitrine.domain.access.ApiKey;
import dev.vitrine.domain.access.ApiKeyId;
import dev.vitrine.domain.page.Page;
import dev.vitrine.domain.page.Window;
import dev.vitrine.domain.value.Digest;
import java.time.Instant;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.stream.Stream;

final class MemoryApiKeys implements ApiKeyRepository {
    private final NavigableMap<String, ApiKey> byToken;
    private final NavigableMap<String, Instant> revoked;

    MemoryApiKeys(MemoryDatabase database) {
        byToken = database.table();
        revoked = database.table();
    }

    @Override
    public void insert(ApiKey key, Digest tokenDigest) {
        byToken.put(tokenDigest.hex(), key);
    }

    @Override
    public Optional<ApiKey> find(Digest tokenDigest) {
        return Optional.ofNullable(byToken.get(tokenDigest.hex())).flatMap(key -> lock(key.id()));
    }

    @Override
    public Optional<ApiKey> lock(ApiKeyId id) {
        return working().filter(key -> key.id().equals(id)).findFirst();
    }

    @Override
    public Page<ApiKey> list(Window<ApiKey> window) {
        return MemoryDatabase.pageOf(working(), window, false);
    }

    @Override
    public void revoke(ApiKeyId id, Instant now) {
        revoked.put(id.value(), now);
    }

    @Override
    public boolean isEmpty() {
        return byToken.isEmpty();
    }

    private Stream<ApiKey> working() {
        return byToken.values().stream()
                .filter(key -> !revoked.containsKey(key.id().value()));
    }
}
