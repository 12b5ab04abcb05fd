package dev.vitrine.application.service.imports;

import dev.vitrine.application.call.Caller;
import dev.vitrine.application.call.ErrorMapper;
import dev.vitrine.application.call.Result;
import dev.vitrine.application.imports.ImportFile;
import dev.vitrine.application.imports.ImportJob;
import dev.vitrine.application.imports.ImportReport;
import dev.vitrine.application.imports.Imports;
import dev.vitrine.application.service.runner.Preparation;
import dev.vitrine.application.service.runner.UnitOfWork;
import dev.vitrine.application.service.runner.UseCaseRunner;
import dev.vitrine.application.spi.ExportFiles;
import dev.vitrine.application.spi.TempFile;
import dev.vitrine.application.spi.TempFiles;
import dev.vitrine.domain.access.Ability;
import dev.vitrine.domain.command.InternalCommand;
import dev.vitrine.domain.event.AdminEvent.CommentsExported;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.imports.ImportId;
import dev.vitrine.domain.page.Page;
import dev.vitrine.domain.page.PageRequest;
import java.util.function.Supplier;

/** Receives a file, and runs the import that its layout needs. */
public final class ImportService implements Imports {
    private final UseCaseRunner runner;
    private final TempFiles tempFiles;
    private final ExportFiles exports;
    private final long maxBytes;
    private final ImportRunner importRunner;
    private final ProductImport products;
    private final CommentImport comments;
    private final CommentExport commentExport;

    public ImportService(
            UseCaseRunner runner,
            TempFiles tempFiles,
            ExportFiles exports,
            long maxBytes,
            ImportRunner importRunner,
            ProductImport products,
            CommentImport comments,
            CommentExport commentExport) {
        this.runner = runner;
        this.tempFiles = tempFiles;
        this.exports = exports;
        this.maxBytes = maxBytes;
        this.importRunner = importRunner;
        this.products = products;
        this.comments = comments;
        this.commentExport = commentExport;
    }

    @Override
    public <E> Result<ImportReport, E> dryRun(Caller caller, ImportFile file, ErrorMapper<E> errors) {
        return runner.read(caller, Ability.IMPORT, errors, () -> {
            try (var upload = new ImportUpload(file, tempFiles, maxBytes)) {
                var run = new ImportRun(caller, upload.open(exports), file, true);
                importAll(run);
                return run.report(true);
            }
        });
    }

    @Override
    public <E> Result<ImportJob, E> start(Caller caller, ImportFile command, ErrorMapper<E> errors) {
        try (var upload = new ImportUpload(command, tempFiles, maxBytes)) {
            Supplier<Opened> open = () -> new Opened(new ImportRun(caller, upload.open(exports), command, false));
            return UseCaseRunner.answer(
                    caller,
                    errors,
                    () -> runner.prepareAndWrite(
                            caller,
                            command,
                            upload::digest,
                            open,
                            (opened, work) -> start(opened.run(), upload, work)));
        }
    }

    @Override
    public <E> Result<ImportJob, E> get(Caller caller, ImportId id, ErrorMapper<E> errors) {
        return runner.read(
                caller,
                Ability.IMPORT,
                errors,
                () -> importRunner
                        .find(id)
                        .orElseThrow(() -> Reason.IMPORT_DOES_NOT_EXIST.at("id").refusal()));
    }

    @Override
    public <E> Result<Page<ImportJob>, E> list(Caller caller, PageRequest page, ErrorMapper<E> errors) {
        return runner.read(caller, Ability.IMPORT, errors, () -> importRunner.list(page.in(ImportJob.NEWEST_FIRST)));
    }

    @Override
    public <E> Result<Export, E> exportComments(Caller caller, ErrorMapper<E> errors) {
        var export = InternalCommand.of("commentExport", Ability.EXPORT_COMMENTS);
        return runner.write(caller.withIdempotencyKey(null), export, errors, (command, work) -> {
            work.record(new CommentsExported());
            return out -> commentExport.write(caller, out);
        });
    }

    @Override
    public String exportUrl() {
        return commentExport.url();
    }

    private ImportJob start(ImportRun run, ImportUpload upload, UnitOfWork work) {
        TempFile file = upload.keepAfter(work);
        Runnable task = () -> {
            try (file) {
                importAll(run);
            }
        };
        return importRunner.start(run, task, work);
    }

    private void importAll(ImportRun run) {
        if (run.file.layout().holdsProducts()) {
            products.run(run);
        } else {
            comments.run(run);
        }
        run.finish();
    }

    private record Opened(ImportRun run) implements Preparation {}
}
