package dev.vitrine.application.service.imports;

import dev.vitrine.application.call.Content;
import dev.vitrine.application.imports.ImportFile;
import dev.vitrine.application.service.runner.UnitOfWork;
import dev.vitrine.application.spi.ExportFile;
import dev.vitrine.application.spi.ExportFiles;
import dev.vitrine.application.spi.TempFile;
import dev.vitrine.application.spi.TempFiles;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.value.Digest;
import org.jspecify.annotations.Nullable;

/** A file to import. It is saved when it is first needed, and deleted on closing unless an import has taken it over. */
final class ImportUpload implements AutoCloseable {
    private final ImportFile given;
    private final TempFiles tempFiles;
    private final long maxBytes;
    private @Nullable TempFile saved;

    ImportUpload(ImportFile given, TempFiles tempFiles, long maxBytes) {
        this.given = given;
        this.tempFiles = tempFiles;
        this.maxBytes = maxBytes;
    }

    ExportFile open(ExportFiles exports) {
        return exports.open(file().path(), given);
    }

    Digest digest() {
        return file().content().digest();
    }

    /** Once the work is committed, the caller must close the file. */
    TempFile keepAfter(UnitOfWork work) {
        work.afterCommit(() -> saved = null);
        return file();
    }

    TempFile file() {
        if (saved == null) {
            requireWithinLimit(given.content());
            saved = tempFiles.save(given.content(), maxBytes);
        }
        requireWithinLimit(saved.content());
        return saved;
    }

    @Override
    public void close() {
        if (saved != null) {
            saved.close();
        }
    }

    private void requireWithinLimit(Content content) {
        if (content.size() > maxBytes) {
            throw Reason.BODY_TOO_LARGE.with(maxBytes).refusal();
        }
    }
}
