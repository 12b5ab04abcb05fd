package dev.vitrine.application.service.imports;

import dev.vitrine.application.call.Caller;
import dev.vitrine.application.call.ErrorMapper;
import dev.vitrine.application.call.Result;
import dev.vitrine.application.imports.ImportFile;
import dev.vitrine.application.imports.ImportJob;
import dev.vitrine.application.imports.ImportReport;
import dev.vitrine.application.imports.Imports;
import dev.vitrine.application.service.runner.Command;
import dev.vitrine.application.service.runner.Preparation;
import dev.vitrine.application.service.runner.UseCaseRunner;
import dev.vitrine.application.spi.ExportFiles;
import dev.vitrine.application.spi.TempFile;
import dev.vitrine.application.spi.TempFiles;
import dev.vitrine.domain.access.Ability;
import dev.vitrine.domain.audit.Params;
import dev.vitrine.domain.event.AdminEvent;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.imports.ImportId;

/** Takes a file in, and hands it to the import of its layout. */
public record ImportService(
        UseCaseRunner runner,
        TempFiles tempFiles,
        ExportFiles exports,
        long maxBytes,
        ImportRunner importRunner,
        ProductImport products,
        CommentImport comments,
        CommentExport export)
        implements Imports {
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
    public <E> Result<ImportJob, E> start(Caller caller, ImportFile file, ErrorMapper<E> errors) {
        try (var upload = new ImportUpload(file, tempFiles, maxBytes)) {
            return runner.write(
                    caller,
                    new Command("importCreate", Ability.IMPORT, upload::identity),
                    errors,
                    () -> new Opened(new ImportRun(caller, upload.open(exports), file, false)),
                    (opened, work) -> {
                        TempFile saved = upload.keepAfter(work);
                        return importRunner.start(
                                opened.run(),
                                () -> {
                                    try (saved) {
                                        importAll(opened.run());
                                    }
                                },
                                work);
                    });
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
    public <E> Result<Export, E> exportComments(Caller caller, ErrorMapper<E> errors) {
        return runner.write(
                caller.withIdempotencyKey(null), Command.of("commentExport", Ability.EXPORT_COMMENTS), errors, work -> {
                    work.record(new AdminEvent.PersonalDataHandled("commentExport", Params.NONE));
                    return out -> export.write(caller, out);
                });
    }

    @Override
    public String exportUrl() {
        return export.url();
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
