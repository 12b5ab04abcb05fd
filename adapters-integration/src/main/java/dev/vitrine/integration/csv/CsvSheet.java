package dev.vitrine.integration.csv;

import static java.util.Objects.requireNonNull;

import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.failure.Refusal;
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
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;

/**
 * A file read with one separator.
 *
 * @param skip the characters before the first row: a byte-order mark, or a {@code sep=} line
 */
public record CsvSheet(Path file, Charset charset, int skip, char separator) {
    private static final int TOP_ROWS = 30;
    private static final int MAX_ROW_CHARACTERS = 8_000_000;
    private static final int TOP_CHARACTERS = 1_000_000;

    /** The most columns that a spreadsheet can have. */
    private static final int MAX_COLUMNS = 16_384;

    /** Counted while reading, inside quotes too, so that a huge row is refused before it is held in memory. */
    private static final int MAX_ROW_SEPARATORS = 250_000;

    /** The first rows, or as many of them as can be read. */
    public List<Row> top() {
        var rows = new ArrayList<Row>();
        try {
            var characters = new AtomicLong();
            read(row -> rows.add(row)
                    && rows.size() < TOP_ROWS
                    && characters.addAndGet(row.cells().stream()
                                    .mapToInt(String::length)
                                    .sum())
                            < TOP_CHARACTERS);
        } catch (Refusal unreadable) {
            // With the wrong separator, a quote can look unclosed. A real error is raised again by the full read.
            Reason reason = unreadable.failures().get(0).reason();
            if (reason == Reason.TOO_MANY_COLUMNS || (rows.isEmpty() && reason != Reason.ROW_UNREADABLE)) {
                throw unreadable;
            }
        }
        return rows;
    }

    public void forEach(Consumer<Row> action) {
        read(row -> {
            action.accept(row);
            return true;
        });
    }

    /** Reads rows until the action returns false. */
    private void read(Predicate<Row> action) {
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .get();
        int number = 1;
        try (var in = new Metered(Files.newBufferedReader(file, charset), separator)) {
            in.skip(skip);
            for (Iterator<CSVRecord> records = format.parse(in).iterator(); records.hasNext(); number++) {
                in.startRow(number + 1);
                CSVRecord record = records.next();
                if (record.size() > MAX_COLUMNS) {
                    throw tooManyColumns(number);
                }
                if (!action.test(new Row(number, List.of(record.values())))) {
                    return;
                }
            }
        } catch (UncheckedIOException e) {
            throw explain(requireNonNull(e.getCause()), number);
        } catch (IOException e) {
            throw explain(e, number);
        }
    }

    private static Refusal tooManyColumns(int row) {
        return Reason.TOO_MANY_COLUMNS.at("file", row, MAX_COLUMNS).refusal();
    }

    private RuntimeException explain(IOException cause, int row) {
        if (cause instanceof CharacterCodingException) {
            return Reason.ENCODING_BROKEN.at("encoding", charset).refusal();
        }
        return cause instanceof CSVException
                ? Reason.ROW_UNREADABLE.at("file", row, MAX_ROW_CHARACTERS).refusal()
                : new UncheckedIOException(cause);
    }

    /** Limits the length of a row, so that an endless one cannot fill the memory. */
    private static final class Metered extends FilterReader {
        private final char separator;
        private int row = 1;
        private long characters;
        private int separators;

        Metered(Reader in, char separator) {
            super(in);
            this.separator = separator;
        }

        void startRow(int number) {
            row = number;
            characters = 0;
            separators = 0;
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            if (separators > MAX_ROW_SEPARATORS) {
                throw tooManyColumns(row);
            }
            if (characters > MAX_ROW_CHARACTERS) {
                throw new CSVException("The row is too long");
            }
            int count = in.read(buffer, offset, length);
            characters += count;
            for (int i = offset; i < offset + count; i++) {
                separators += buffer[i] == separator ? 1 : 0;
            }
            return count;
        }
    }
}
