package dev.vitrine.application.imports;

import dev.vitrine.domain.imports.ImportId;

/** An import that has been started, with its report so far. */
public record ImportJob(ImportId id, Status status, Progress progress, ImportReport report) {
    /** A failed import was cut short. One with bad rows is still done. */
    public enum Status {
        RUNNING,
        DONE,
        FAILED
    }

    /** In products and images, or in rows of comments. */
    public record Progress(int done, int total) {}
}
