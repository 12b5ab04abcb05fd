package dev.vitrine.application.imports.service;

import dev.vitrine.application.call.Caller;
import dev.vitrine.application.call.Content;
import dev.vitrine.application.call.ErrorMapper;
import dev.vitrine.application.call.Result;
import dev.vitrine.application.call.service.Frame;
import dev.vitrine.application.call.spi.Scratch;
import dev.vitrine.application.call.spi.ScratchFile;
import dev.vitrine.application.imports.ImportFile;
import dev.vitrine.application.imports.ImportJob;
import dev.vitrine.application.imports.ImportReport;
import dev.vitrine.application.imports.Imports;
import dev.vitrine.application.imports.spi.ExportFile;
import dev.vitrine.application.imports.spi.ExportFiles;
import dev.vitrine.domain.access.Ability;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.imports.ImportId;

/** Takes a file in, and hands it to the import of its layout. */
public final class ImportService implements Imports {

    private final Frame frame;
    private final Scratch scratch;
    private final ExportFiles exports;
    private final long maxBytes;
    private final Jobs jobs;
    private final ProductImport products;
    private final CommentImport comments;
    private final CommentExport export;

    public ImportService(
            Frame frame,
            Scratch scratch,
            ExportFiles exports,
            long maxBytes,
            Jobs jobs,
            ProductImport products,
            CommentImport comments,
            CommentExport export) {
        this.frame = frame;
        this.scratch = scratch;
        this.exports = exports;
        this.maxBytes = maxBytes;
        this.jobs = jobs;
        this.products = products;
        this.comments = comments;
        this.export = export;
    }

    @Override
    public <E> Result<ImportReport, E> dryRun(Caller caller, ImportFile file, ErrorMapper<E> errors) {
        return frame.run(caller, Ability.IMPORT, errors, () -> {
            try (ScratchFile saved = save(file.content())) {
                var run = new Run(caller, open(saved, file), file.publishPending(), true);
                carryOut(run);
                return run.report(true);
            }
        });
    }

    @Override
    public <E> Result<ImportJob, E> start(Caller caller, ImportFile file, ErrorMapper<E> errors) {
        return frame.run(caller, Ability.IMPORT, errors, () -> {
            ScratchFile saved = save(file.content());
            try {
                var run = new Run(caller, open(saved, file), file.publishPending(), false);
                return jobs.start(run, () -> {
                    try (saved) {
                        carryOut(run);
                    }
                });
            } catch (RuntimeException e) {
                saved.close();
                throw e;
            }
        });
    }

    @Override
    public <E> Result<ImportJob, E> get(Caller caller, ImportId id, ErrorMapper<E> errors) {
        return frame.run(
                caller,
                Ability.IMPORT,
                errors,
                () -> jobs.find(id)
                        .orElseThrow(() -> Reason.IMPORT_DOES_NOT_EXIST.at("id").refusal()));
    }

    @Override
    public <E> Result<Export, E> exportComments(Caller caller, ErrorMapper<E> errors) {
        return frame.run(caller, Ability.EXPORT_COMMENTS, errors, () -> out -> export.write(caller, out));
    }

    @Override
    public String exportUrl() {
        return export.url();
    }

    private void carryOut(Run run) {
        if (run.file.layout().holdsProducts()) {
            products.run(run);
        } else {
            comments.run(run);
        }
        run.finish();
    }

    private ScratchFile save(Content content) {
        requireWithinLimit(content);
        return scratch.save(content, maxBytes);
    }

    private ExportFile open(ScratchFile saved, ImportFile options) {
        requireWithinLimit(saved.content());
        return exports.open(saved.path(), options);
    }

    private void requireWithinLimit(Content content) {
        if (content.size() > maxBytes) {
            throw Reason.BODY_TOO_LARGE.with(maxBytes).refusal();
        }
    }
}
