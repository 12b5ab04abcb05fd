package dev.vitrine.application.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.application.spi.Tombstones;
import dev.vitrine.domain.value.Digest;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

abstract class TombstonesContract extends PortContract {
    private static final Digest OF_ADA = Tombstones.ofAuthor("ada");
    private static final Digest OF_BOB = Tombstones.ofAuthor("bob");

    @Test
    void itIsEmptyUntilSomethingIsErased() {
        assertThat(ports.tombstones().isEmpty()).isTrue();

        erase(OF_ADA, NOW);

        assertThat(ports.tombstones().isEmpty()).isFalse();
    }

    @Test
    void onlyWhatWasErasedHasATime() {
        erase(OF_ADA, NOW);

        assertThat(ports.tombstones().erasedAt(List.of(OF_ADA, OF_BOB))).contains(NOW);
        assertThat(ports.tombstones().erasedAt(List.of(OF_BOB))).isEmpty();
        assertThat(ports.tombstones().erasedAt(List.of())).isEmpty();
    }

    @Test
    void ofSeveralErasuresTheLatestCounts() {
        erase(OF_ADA, LATER);
        erase(OF_BOB, NOW);

        assertThat(ports.tombstones().erasedAt(List.of(OF_ADA, OF_BOB))).contains(LATER);
    }

    @Test
    void erasingAgainMovesTheTime() {
        erase(OF_ADA, NOW);
        erase(OF_ADA, LATER);

        assertThat(ports.tombstones().erasedAt(List.of(OF_ADA))).contains(LATER);
    }

    private void erase(Digest digest, Instant at) {
        write(() -> ports.tombstones().add(List.of(digest), at));
    }
}
