package dev.vitrine.integration.csv;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.QuoteMode;
import org.jspecify.annotations.Nullable;

/** Reads and writes CSV with Apache Commons CSV, after detecting the encoding and the separator. */
public final class CsvFiles {
    private static final String SEPARATORS = ",;\t|";
    private static final Pattern PREAMBLE =
            Pattern.compile("\uFEFF*(?:\"?(?i:sep)=([^\"\r\n])\"?[,;\t ]*(?:\r\n|\r|\n))?");
    private static final int HEAD_CHARACTERS = 2048;

    private CsvFiles() {}

    /** Returns one sheet for each possible separator, likeliest first. Detects the encoding if none is given. */
    public static List<CsvSheet> readings(Path file, @Nullable String encoding) {
        try {
            Charset charset = Encodings.of(file, encoding);
            String head = headOf(file, charset);
            MatchResult preamble = PREAMBLE.matcher(head).results().findFirst().orElseThrow();
            return requireNonNullElse(preamble.group(1), SEPARATORS)
                    .chars()
                    .boxed()
                    .sorted(comparing(
                            separator -> -head.chars().filter(separator::equals).count()))
                    .<CsvSheet>map(
                            separator -> new CsvSheet(file, charset, preamble.end(), (char) separator.intValue()))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Writes a byte-order mark first, which Excel needs to detect UTF-8. Quotes preserve a cell's outer spaces. */
    public static void write(List<List<String>> rows, boolean first, OutputStream out) throws IOException {
        var text = new StringBuilder(first ? "\uFEFF" : "");
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setQuoteMode(first ? QuoteMode.MINIMAL : QuoteMode.ALL)
                .get();
        for (List<String> row : rows) {
            format.printRecord(text, row.toArray());
        }
        out.write(text.toString().getBytes(UTF_8));
    }

    private static String headOf(Path file, Charset charset) throws IOException {
        try (var in = new InputStreamReader(Files.newInputStream(file), charset)) {
            char[] head = new char[HEAD_CHARACTERS];
            return new String(head, 0, Math.max(0, in.read(head)));
        }
    }
}
