package dev.vitrine.application.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.vitrine.domain.catalog.Subject;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.failure.Refusal;
import org.junit.jupiter.api.Test;

abstract class TransactionsContract extends PortContract {
    private final Subject jug = newProduct("Jug");

    @Test
    void aTransactionReadsItsOwnWrites() {
        assertThat(inTransaction(() -> {
                    ports.subjects().insert(jug);
                    return ports.subjects().find(jug.id());
                }))
                .contains(jug);
    }

    @Test
    void aFailureRollsTheWritesBack() {
        Refusal refusal = Reason.FORBIDDEN.with().refusal();

        assertThatThrownBy(() -> write(() -> {
                    ports.subjects().insert(jug);
                    throw refusal;
                }))
                .isSameAs(refusal);
        assertThat(ports.subjects().find(jug.id())).isEmpty();
    }

    @Test
    void aNameIsFreeOnceItsTransactionHasEnded() {
        write(() -> ports.transactions().lock("name"));

        assertThat(inTransaction(() -> ports.transactions().tryLock("name"))).isTrue();
    }

    @Test
    void transactionsDoNotNest() {
        assertThatThrownBy(() -> write(() -> insert(jug))).isInstanceOf(IllegalStateException.class);
    }
}
