package dev.vitrine.domain.throttle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.vitrine.domain.failure.Refusal;
import java.time.Instant;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ThrottleTest {
    private static final Instant NOW = Instant.parse("2026-05-01T23:58:00Z");

    @Test
    void itRefusesPastTheLimitWithTheTimeLeftUntilThePeriodEnds() {
        Throttle throttle = Throttle.commentsPerMinute(2);
        Usage full = throttle.spend(throttle.spend(Usage.NONE, NOW), NOW.plusSeconds(10));

        assertThatThrownBy(() -> throttle.spend(full, NOW.plusMillis(20_500)))
                .isInstanceOfSatisfying(
                        Refusal.class,
                        refusal -> assertThat(refusal.failures().get(0).retryAfterSeconds())
                                .isEqualTo(40));
        assertThat(throttle.spend(full, NOW.plusSeconds(60))).isEqualTo(new Usage(1, NOW.plusSeconds(120)));
    }

    @Test
    void aDayEndsAtMidnightInUtcAndZeroIsOff() {
        assertThat(Throttle.imagesPerUtcDay(5).spend(Usage.NONE, NOW).resetsAt())
                .isEqualTo("2026-05-02T00:00:00Z");
        assertThat(Stream.of(0, 1).map(limit -> Throttle.imagesPerUtcDay(limit).isOff()))
                .containsExactly(true, false);
    }
}
