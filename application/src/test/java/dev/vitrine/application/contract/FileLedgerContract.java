package dev.vitrine.application.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.domain.image.MediaKey;
import java.util.List;
import org.junit.jupiter.api.Test;

abstract class FileLedgerContract extends PortContract {
    private final MediaKey key = MediaKey.random();

    @Test
    void aReservedKeyIsDueFromItsTimeOn() {
        write(() -> ports.ledger().reserve(key, LATER));

        assertThat(ports.ledger().due(NOW, 9)).isEmpty();
        assertThat(ports.ledger().due(LATER, 9)).containsExactly(key);
    }

    @Test
    void aClaimedKeyCannotBeMarkedForDeletion() {
        write(() -> ports.ledger().reserve(key, NOW));

        assertThat(claim()).isTrue();
        assertThat(markForDeletion()).isFalse();
    }

    @Test
    void aKeyThatIsMarkedForDeletionCannotBeClaimed() {
        write(() -> ports.ledger().reserve(key, NOW));

        assertThat(markForDeletion()).isTrue();
        assertThat(claim()).isFalse();
    }

    @Test
    void aReleasedKeyCannotBeClaimed() {
        write(() -> ports.ledger().release(List.of(key), NOW));

        assertThat(claim()).isFalse();
    }

    @Test
    void dueKeysComeUpToTheLimit() {
        write(() -> ports.ledger().release(List.of(key, MediaKey.random(), MediaKey.random()), NOW));

        assertThat(ports.ledger().due(NOW, 2)).hasSize(2);
    }

    @Test
    void aForgottenKeyIsNeverDue() {
        write(() -> ports.ledger().release(List.of(key), NOW));
        write(() -> ports.ledger().forget(key));

        assertThat(ports.ledger().due(LATER, 9)).isEmpty();
    }

    private boolean claim() {
        return inTransaction(() -> ports.ledger().claim(key));
    }

    private boolean markForDeletion() {
        return inTransaction(() -> ports.ledger().markForDeletion(key));
    }
}
