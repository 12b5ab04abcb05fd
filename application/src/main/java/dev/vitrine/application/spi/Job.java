package dev.vitrine.application.spi;

/**
 * Work that a server has claimed.
 *
 * @param key says what to work on; there is one job for each kind and key
 * @param attempts how often it has been claimed since it last succeeded, this time included
 */
public record Job(Kind kind, String key, int attempts) {
    /** The names are stored, so they never change. */
    public enum Kind {
        CHECK_PICTURE,
        SWEEP,
        FINISH_DELETION,
        FINISH_ERASURE
    }
}
