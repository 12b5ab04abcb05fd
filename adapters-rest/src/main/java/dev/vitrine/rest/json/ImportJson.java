package dev.vitrine.rest.json;

import dev.vitrine.application.imports.ImportJob;
import dev.vitrine.application.imports.ImportReport;

/** An import on the wire. */
public record ImportJson(String id, ImportJob.Status status, ImportJob.Progress progress, ImportReport report) {
    public static ImportJson of(ImportJob job) {
        return new ImportJson(job.id().value(), job.status(), job.progress(), job.report());
    }
}
