package dev.vitrine.application.spi;

import dev.vitrine.application.call.Content;

/** Temporary files, which keep uploads out of memory. */
public interface TempFiles {

    /** Copies the content, stopping one byte past the limit so that the caller can tell that it was exceeded. */
    TempFile save(Content content, long limit);

    /** Deletes the files that killed servers left, such as the CSV file of an import. It never throws. */
    void deleteAbandoned();
}
