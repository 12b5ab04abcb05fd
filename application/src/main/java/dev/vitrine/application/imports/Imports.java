package dev.vitrine.application.imports;

import dev.vitrine.application.call.Caller;
import dev.vitrine.application.call.CheckReturnValue;
import dev.vitrine.application.call.ErrorMapper;
import dev.vitrine.application.call.Result;
import dev.vitrine.domain.imports.ImportId;
import dev.vitrine.domain.page.Page;
import dev.vitrine.domain.page.PageRequest;
import java.io.IOException;
import java.io.OutputStream;

/** Imports and exports CSV files. A file that cannot be read as a whole is refused before anything is written. */
@CheckReturnValue
public interface Imports {
    /** The REST adapter must serve this path, since {@link #exportUrl} leads there. */
    String EXPORT_PATH = "/api/comments/export";

    /** What an import would do. It writes and downloads nothing. */
    <E> Result<ImportReport, E> dryRun(Caller caller, ImportFile file, ErrorMapper<E> errors);

    /** Starts an import in the background. What an earlier one added is not added again. */
    <E> Result<ImportJob, E> start(Caller caller, ImportFile file, ErrorMapper<E> errors);

    <E> Result<ImportJob, E> get(Caller caller, ImportId id, ErrorMapper<E> errors);

    /** The imports that {@link #get} finds, newest first. The default only lets older implementations compile. */
    default <E> Result<Page<ImportJob>, E> list(Caller caller, PageRequest page, ErrorMapper<E> errors) {
        throw new UnsupportedOperationException("This implementation does not list imports");
    }

    /** Every comment that the caller may read, as a file that imports again. */
    <E> Result<Export, E> exportComments(Caller caller, ErrorMapper<E> errors);

    String exportUrl();

    /** A CSV file that is made as it is written. */
    interface Export {
        void writeTo(OutputStream out) throws IOException;
    }
}
