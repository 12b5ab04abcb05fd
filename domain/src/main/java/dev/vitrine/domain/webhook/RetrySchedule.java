package dev.vitrine.domain.webhook;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;

/** When a failed delivery is tried again: eleven attempts in about three days. */
final class RetrySchedule {
    private static final List<Duration> WAITS = Stream.of(
                    "5S", "1M", "5M", "30M", "2H", "5H", "10H", "14H", "20H", "24H")
            .map(wait -> Duration.parse("PT" + wait))
            .toList();

    /** Falls between the tenth attempt and the eleventh, whatever the random variation of the waits. */
    private static final Duration WHOLE = Duration.ofHours(66);

    private static final Duration LONGEST_ASKED = Duration.ofDays(1);
    private static final double JITTER = 0.1;

    private RetrySchedule() {}

    /**
     * The wait after so many failures in a row.
     *
     * @param asked the receiver's {@code Retry-After}, or zero
     * @param chance from 0 to 1
     */
    static Duration waitAfter(int failures, Duration asked, double chance) {
        long planned = WAITS.get(Math.min(failures, WAITS.size()) - 1).toMillis();
        long jittered = Math.round(planned * (1 + JITTER * (2 * chance - 1)));
        return Duration.ofMillis(Math.max(jittered, Math.min(asked.toMillis(), LONGEST_ASKED.toMillis())));
    }

    static boolean hasRunOut(Instant firstFailure, Instant now) {
        return !now.isBefore(firstFailure.plus(WHOLE));
    }
}
