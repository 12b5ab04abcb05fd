package dev.vitrine.integration.exports;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.vitrine.application.call.Content;
import dev.vitrine.application.image.MediaUrls;
import dev.vitrine.application.imports.ImportFile;
import dev.vitrine.application.spi.ExportFile;
import dev.vitrine.domain.failure.Refusal;
import dev.vitrine.domain.imports.CommentEntry;
import dev.vitrine.domain.imports.DateOrder;
import dev.vitrine.domain.imports.Layout;
import dev.vitrine.domain.imports.Omission;
import dev.vitrine.domain.imports.ProductEntry;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.UUID;

/** All that an export gives, and all that it says was left out. */
record ReadExport(
        Layout layout,
        List<ProductEntry> products,
        List<CommentEntry> comments,
        List<String> notes,
        List<String> ignoredColumns) {
    static ReadExport of(String csv, Path folder) {
        return of(csv.getBytes(UTF_8), folder, null);
    }

    static ReadExport of(byte[] csv, Path folder, String columns) {
        return read(csv, folder, new ImportFile(Content.of(csv), null, columns, null));
    }

    static ReadExport withOptions(byte[] csv, Path folder, DateOrder dateOrder, String encoding) {
        return read(csv, folder, new ImportFile(Content.of(csv), dateOrder, null, encoding));
    }

    private static ReadExport read(byte[] csv, Path folder, ImportFile options) {
        var notes = new ArrayList<String>();
        var listener = new ExportFile.Listener() {
            @Override
            public void refused(int row, Refusal refusal) {
                notes.add(row + " " + refusal.failures().get(0).reason());
            }

            @Override
            public void omitted(int row, Omission what, int count) {
                notes.addAll(Collections.nCopies(count, row + " " + what));
            }
        };
        try {
            ExportFile file = new CsvExports(new MediaUrls(""))
                    .open(Files.write(folder.resolve(UUID.randomUUID() + ".csv"), csv), options);
            var comments = new ArrayList<CommentEntry>();
            List<ProductEntry> products = file.layout().holdsProducts() ? file.products(listener) : List.of();
            if (!file.layout().holdsProducts()) {
                file.forEachComment(Instant.parse("2026-12-01T00:00:00Z"), listener, comments::add);
            }
            return new ReadExport(file.layout(), products, comments, notes, file.ignoredColumns());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
