package dev.vitrine.application.imports.service;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.vitrine.application.imports.ImportFile;
import dev.vitrine.application.imports.spi.CsvFiles;
import dev.vitrine.domain.failure.Refusal;
import dev.vitrine.domain.imports.DateEvidence;
import dev.vitrine.domain.imports.DateOrder;
import dev.vitrine.domain.imports.Header;
import dev.vitrine.domain.imports.Row;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A file whose layout is known, and which has been read through once, so no surprise can stop its import halfway. */
record Table(CsvFiles.Sheet sheet, Header header, DateOrder dateOrder, int rows) {
    static Table survey(List<CsvFiles.Sheet> readings, ImportFile options) {
        Refusal first = null;
        for (CsvFiles.Sheet sheet : readings) {
            Header header;
            try {
                header = Header.among(sheet.top(), options.columns());
            } catch (Refusal unknown) {
                first = requireNonNullElse(first, unknown);
                continue;
            }
            return scan(sheet, header, options.dateOrder());
        }
        throw requireNonNull(first);
    }

    void forEach(Consumer<Row> action) {
        sheet.forEach(row -> {
            if (header.isAbove(row)) {
                action.accept(row);
            }
        });
    }

    private static Table scan(CsvFiles.Sheet sheet, Header header, @Nullable DateOrder given) {
        var evidence = new DateEvidence();
        var rows = new AtomicInteger();
        new Table(sheet, header, DateOrder.DMY, 0).forEach(row -> {
            rows.incrementAndGet();
            evidence.weigh(header, row);
        });
        return new Table(
                sheet,
                header,
                given != null || header.layout().holdsProducts()
                        ? requireNonNullElse(given, DateOrder.DMY)
                        : evidence.conclusion(),
                rows.get());
    }
}
