package dev.vitrine.media.csv;

import static java.util.Objects.requireNonNull;

import dev.vitrine.application.imports.spi.CsvFiles;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.failure.Refusal;
import dev.vitrine.domain.imports.Row;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;

/**
 * A file read with one separator.
 *
 * @param skip the characters before the first row: a byte-order mark, or a {@code sep=} line
 */
record CsvSheet(Path file, Charset charset, int skip, char separator) implements CsvFiles.Sheet {
    private static final int TOP_ROWS = 30;
    private static final int MAX_ROW_CHARACTERS = 8_000_000;

    @Override
    public List<Row> top() {
        var rows = new ArrayList<Row>();
        try {
            read(TOP_ROWS, rows::add);
        } catch (Refusal unreadable) {
            // The wrong separator can make a quotation mark look unclosed. A true fault is met again in the full read.
            if (rows.isEmpty() && unreadable.failures().get(0).reason() != Reason.ROW_UNREADABLE) {
                throw unreadable;
            }
        }
        return rows;
    }

    @Override
    public void forEach(Consumer<Row> action) {
        read(Integer.MAX_VALUE, action);
    }

    private void read(int limit, Consumer<Row> action) {
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .get();
        int number = 1;
        try (var in = new Metered(Files.newBufferedReader(file, charset))) {
            in.skip(skip);
            for (Iterator<CSVRecord> records = format.parse(in).iterator();
                    number <= limit && records.hasNext();
                    number++) {
                in.sinceRow = 0;
                action.accept(new Row(number, List.of(records.next().values())));
            }
        } catch (UncheckedIOException e) {
            throw explain(requireNonNull(e.getCause()), number);
        } catch (IOException e) {
            throw explain(e, number);
        }
    }

    private RuntimeException explain(IOException cause, int row) {
        if (cause instanceof CharacterCodingException) {
            return Reason.ENCODING_BROKEN.at("encoding", charset).refusal();
        }
        return cause instanceof CSVException
                ? Reason.ROW_UNREADABLE.at("file", row, MAX_ROW_CHARACTERS).refusal()
                : new UncheckedIOException(cause);
    }

    /** Keeps a row that never ends from filling the memory. */
    private static final class Metered extends FilterReader {
        private long sinceRow;

        Metered(Reader in) {
            super(in);
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            if (sinceRow > MAX_ROW_CHARACTERS) {
                throw new CSVException("The row is too long");
            }
            int count = in.read(buffer, offset, length);
            sinceRow += count;
            return count;
        }
    }
}
