package dev.vitrine.application.spi;

import dev.vitrine.application.imports.ImportFile;
import dev.vitrine.domain.comment.Comment;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;

/** Reads the exports of shops and review apps, and writes Vitrine's own. */
public interface ExportFiles {
    /**
     * Detects the file's layout, and reads it through once so that a malformed file is refused before its import
     * starts.
     */
    ExportFile open(Path file, ImportFile options);

    /** Appends comments, which may be the first of their file. */
    void write(List<Comment> comments, boolean first, OutputStream out) throws IOException;
}
