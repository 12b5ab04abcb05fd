package dev.vitrine.application.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.domain.access.Actor;
import dev.vitrine.domain.throttle.Throttle;
import dev.vitrine.domain.throttle.Usage;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

abstract class UsageRepositoryContract extends PortContract {
    private static final Throttle COMMENTS = Throttle.commentsPerMinute(5);
    private final Actor ada = new Actor("ada", null, null, Set.of());
    private final Actor bob = new Actor("bob", null, null, Set.of());

    @Test
    void eachUpdateStartsFromTheLast() {
        spend(ada, NOW);
        spend(ada, NOW);

        assertThat(ports.usage().find(ada, COMMENTS)).isEqualTo(new Usage(2, LATER));
    }

    @Test
    void usageBelongsToOneThrottleOfOneActor() {
        spend(ada, NOW);

        assertThat(ports.usage().find(bob, COMMENTS)).isEqualTo(Usage.NONE);
        assertThat(ports.usage().find(ada, Throttle.imagesPerUtcDay(5))).isEqualTo(Usage.NONE);
    }

    @Test
    void deletingAnActorsUsageLeavesThatOfOthers() {
        spend(ada, NOW);
        spend(bob, NOW);
        write(() -> ports.usage().deleteOf(List.of("ada")));

        assertThat(ports.usage().find(ada, COMMENTS)).isEqualTo(Usage.NONE);
        assertThat(ports.usage().find(bob, COMMENTS).used()).isOne();
    }

    @Test
    void pruningDeletesOnlyPeriodsThatHaveEnded() {
        spend(ada, NOW);
        spend(bob, LATER);
        write(() -> ports.usage().deleteExpired(LATER.plusSeconds(1)));

        assertThat(ports.usage().find(ada, COMMENTS)).isEqualTo(Usage.NONE);
        assertThat(ports.usage().find(bob, COMMENTS).used()).isOne();
    }

    private void spend(Actor actor, Instant now) {
        write(() -> ports.usage().update(actor, COMMENTS, used -> COMMENTS.spend(used, now)));
    }
}
