package dev.vitrine.persistence.blob;

import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.failure.Refusal;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Reports a store that is down or full: the cause goes to the log, and the caller is told only to try again. */
final class BlobFailures {
    private static final Logger LOG = LoggerFactory.getLogger(BlobFailures.class);

    private BlobFailures() {}

    static Refusal unavailable(Exception cause) {
        LOG.warn("File storage is unavailable: {}", cause.toString());
        return Reason.STORAGE_UNAVAILABLE.with().refusal();
    }
}
