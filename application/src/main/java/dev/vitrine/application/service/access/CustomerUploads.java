package dev.vitrine.application.service.access;

import dev.vitrine.domain.failure.Reason;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Counts the large bodies that customers are sending. Customers can use at most 48 of the server's 100 upload slots.
 */
final class CustomerUploads {
    private static final int MAX_IN_ALL = 48;
    private static final int MAX_EACH = 12;

    private final List<String> senders = new ArrayList<>();

    /** Takes an upload slot. Run the result to release it. */
    synchronized Runnable begin(String actorId) {
        if (senders.size() >= MAX_IN_ALL || Collections.frequency(senders, actorId) >= MAX_EACH) {
            throw Reason.BUSY.with().retryIn(Duration.ofSeconds(2)).refusal();
        }
        senders.add(actorId);
        return () -> end(actorId);
    }

    private synchronized void end(String actorId) {
        senders.remove(actorId);
    }
}
