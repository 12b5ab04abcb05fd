package dev.vitrine.application.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.domain.access.ApiKey;
import dev.vitrine.domain.access.Role;
import dev.vitrine.domain.value.Digest;
import java.util.List;
import org.junit.jupiter.api.Test;

abstract class ApiKeyRepositoryContract extends PortContract {

    @Test
    void aKeyIsFoundOnlyByTheDigestOfItsToken() {
        ApiKey key = insertKey("token");

        assertThat(ports.keys().find(Digest.of("token"))).contains(key);
        assertThat(ports.keys().find(Digest.of("other"))).isEmpty();
    }

    @Test
    void lockingGivesTheKey() {
        ApiKey key = insertKey("token");

        assertThat(inTransaction(() -> ports.keys().lock(key.id()))).contains(key);
    }

    @Test
    void keysAreListedOldestFirst() {
        List<ApiKey> keys = List.of(insertKey("first"), insertKey("second"));

        assertThat(allPages(ApiKey.OLDEST_FIRST, ports.keys()::list)).isEqualTo(keys);
    }

    @Test
    void noLookUpFindsARevokedKey() {
        ApiKey key = insertKey("token");
        write(() -> ports.keys().revoke(key.id(), NOW));

        assertThat(ports.keys().find(Digest.of("token"))).isEmpty();
        assertThat(inTransaction(() -> ports.keys().lock(key.id()))).isEmpty();
        assertThat(allPages(ApiKey.OLDEST_FIRST, ports.keys()::list)).isEmpty();
    }

    @Test
    void itIsEmptyOnlyIfThereNeverWasAKey() {
        assertThat(ports.keys().isEmpty()).isTrue();

        ApiKey key = insertKey("token");
        write(() -> ports.keys().revoke(key.id(), NOW));

        assertThat(ports.keys().isEmpty()).isFalse();
    }

    private ApiKey insertKey(String token) {
        ApiKey key = ApiKey.create("Key", List.of(Role.EDITOR, Role.MODERATOR), NOW);
        write(() -> ports.keys().insert(key, Digest.of(token)));
        return key;
    }
}
