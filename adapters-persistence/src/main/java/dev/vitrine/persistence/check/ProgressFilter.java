package dev.vitrine.persistence.check;

import java.time.Duration;
import java.time.Instant;
import java.util.function.Consumer;

/** Reports at most one step every two seconds, so that a short run prints nothing. */
public final class ProgressFilter implements Consumer<String> {
    private static final Duration EVERY = Duration.ofSeconds(2);

    private final Consumer<String> listener;
    private Instant lastShown = Instant.now();

    public ProgressFilter(Consumer<String> listener) {
        this.listener = listener;
    }

    @Override
    public void accept(String step) {
        if (lastShown.plus(EVERY).isBefore(Instant.now())) {
            lastShown = Instant.now();
            listener.accept(step);
        }
    }
}
