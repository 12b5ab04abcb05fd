package dev.vitrine.application.imports;

import dev.vitrine.domain.imports.ImportId;
import dev.vitrine.domain.page.Order;

/** An import that has been started, with its report so far. */
public record ImportJob(ImportId id, Status status, Progress progress, ImportReport report) {
    public static final Order<ImportJob> NEWEST_FIRST =
            new Order<>("imports", job -> job.id().value());

    /**
     * {@code FAILED} means that the import stopped before the end of its file. An import with bad rows is still
     * {@code DONE}.
     */
    public enum Status {
        RUNNING,
        DONE,
        FAILED
    }

    /** In products and images, or in rows of comments. */
    public record Progress(int done, int total) {}
}
