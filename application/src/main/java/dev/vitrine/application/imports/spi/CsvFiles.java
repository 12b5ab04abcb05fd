package dev.vitrine.application.imports.spi;

import dev.vitrine.domain.imports.Row;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads CSV as spreadsheets save it, and writes CSV that they open. A file that cannot be read is a refusal. */
public interface CsvFiles {
    /**
     * Works out the file's encoding, unless that is given, and gives a reading for each separator that it may use,
     * the likeliest first.
     */
    List<Sheet> readings(Path file, @Nullable String encoding);

    /** Appends rows, which may be the first of their file. */
    void write(List<List<String>> rows, boolean first, OutputStream out) throws IOException;

    /** A file that can be read any number of times. */
    interface Sheet {
        /** The first rows, or as many of them as can be read. */
        List<Row> top();

        void forEach(Consumer<Row> action);
    }
}
