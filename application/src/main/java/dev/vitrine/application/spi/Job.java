package dev.vitrine.application.spi;

/**
 * Work that outlives a request. There is one job for each kind and key.
 *
 * @param key says what to work on, such as the id of a delivery
 * @param destination what the job depends on, such as one webhook. A server runs the jobs of one destination one after
 *     another, and different destinations side by side. A destination can be paused as a whole
 */
public record Job(Kind kind, String key, String destination) {
    /** Returns a job that shares its destination with the other jobs of its kind. */
    public static Job of(Kind kind, String key) {
        return new Job(kind, key, kind.name());
    }

    /** The names are stored, so they never change. */
    public enum Kind {
        CHECK_PICTURE,
        SWEEP,
        FINISH_DELETION,
        FINISH_ERASURE,
        DELIVER_WEBHOOK,
        WATCH_IMPORT
    }
}
