package dev.vitrine.application.service.imports;

import dev.vitrine.domain.failure.Refusal;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;

/**
 * Waits and tries again when the source of a download asks for that. Once one download has used up its tries, the
 * import's other downloads stop waiting until one succeeds. So a source that always refuses costs one wait, and not one
 * for each image.
 */
final class DownloadRetries {
    private static final int MAX_TRIES = 6;
    private static final Duration MAX_TOTAL_WAIT = Duration.ofMinutes(2);

    private volatile boolean givenUp;

    <T> T download(Supplier<T> attempt) {
        Duration waited = Duration.ZERO;
        for (int tries = 1; ; tries++) {
            try {
                T file = attempt.get();
                givenUp = false;
                return file;
            } catch (Refusal refusal) {
                Duration asked = refusal.failures().get(0).retryAfter();
                if (asked == null || givenUp) {
                    throw refusal;
                }
                Duration wait = asked.isZero() ? Duration.ofSeconds(tries) : asked;
                waited = waited.plus(wait);
                if (tries == MAX_TRIES || waited.compareTo(MAX_TOTAL_WAIT) > 0) {
                    givenUp = tries == MAX_TRIES;
                    throw refusal;
                }
                LockSupport.parkNanos(wait.toNanos());
            }
        }
    }
}
