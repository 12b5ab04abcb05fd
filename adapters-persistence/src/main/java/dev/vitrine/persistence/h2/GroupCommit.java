package dev.vitrine.persistence.h2;

import dev.vitrine.domain.failure.Reason;
import java.util.concurrent.atomic.AtomicLong;

/** Lets many commits share one flush to disk. */
final class GroupCommit {
    private final Runnable flush;
    private final AtomicLong requested = new AtomicLong();
    private long flushed;
    private boolean flushing;

    GroupCommit(Runnable flush) {
        this.flush = flush;
    }

    /** Waits for a flush that starts after this call. If a flush fails, the thread that ran it gets the exception. */
    void await() {
        if (!mustLead(requested.incrementAndGet())) {
            return;
        }
        long covered = 0;
        try {
            long waiting = requested.get();
            flush.run();
            covered = waiting;
        } finally {
            finish(covered);
        }
    }

    private synchronized boolean mustLead(long ticket) {
        while (flushing && flushed < ticket) {
            try {
                wait();
            } catch (InterruptedException stopping) {
                Thread.currentThread().interrupt();
                throw Reason.STORAGE_UNAVAILABLE.with().refusal();
            }
        }
        if (flushed >= ticket) {
            return false;
        }
        flushing = true;
        return true;
    }

    private synchronized void finish(long covered) {
        flushed = Math.max(flushed, covered);
        flushing = false;
        notifyAll();
    }
}
