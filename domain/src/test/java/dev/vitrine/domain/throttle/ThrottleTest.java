package dev.vitrine.domain.throttle;

import static dev.vitrine.domain.Examples.NOW;
import static dev.vitrine.domain.Examples.failuresOf;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.domain.failure.Failure;
import org.junit.jupiter.api.Test;

class ThrottleTest {
    private final Throttle throttle = Throttle.commentsPerMinute(2);
    private final Usage full = throttle.spend(throttle.spend(Usage.NONE, NOW), NOW.plusSeconds(10));

    @Test
    void aUsePastTheLimitIsToldTheTimeLeft() {
        assertThat(failuresOf(() -> throttle.spend(full, NOW.plusMillis(20_500))))
                .extracting(Failure::retryAfterSeconds)
                .containsExactly(40L);
    }

    @Test
    void theCountStartsAnewWhenThePeriodEnds() {
        assertThat(throttle.spend(full, NOW.plusSeconds(60))).isEqualTo(new Usage(1, NOW.plusSeconds(120)));
    }

    @Test
    void aDayEndsAtMidnightInUtc() {
        assertThat(Throttle.imagesPerUtcDay(5).spend(Usage.NONE, NOW).resetsAt())
                .isEqualTo("2026-05-02T00:00:00Z");
    }

    @Test
    void onlyALimitOfZeroIsOff() {
        assertThat(Throttle.imagesPerUtcDay(0).isOff()).isTrue();
        assertThat(Throttle.imagesPerUtcDay(1).isOff()).isFalse();
    }

    @Test
    void raisingDoesNotSwitchAThrottleOn() {
        assertThat(Throttle.imagesPerUtcDay(0).raisedTo(9).isOff()).isTrue();
    }
}
