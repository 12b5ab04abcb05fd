package dev.vitrine.domain.imports;

import static java.util.Objects.requireNonNullElse;

import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.value.TextRule;
import java.text.Normalizer;
import java.time.Instant;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A row under its header. A cell that cannot be read is a refusal that names its column. */
record Cells(Header header, Row row) {
    private static final Pattern PADDING =
            Pattern.compile("^[\\s\\p{Z}\\uFEFF\\u200B]+|(?<![\\s\\p{Z}])[\\s\\p{Z}]++$");
    private static final Pattern NUMBER = Pattern.compile("[+-]?\\d{1,9}([.,]\\d+)?([eE][+-]?\\d{1,2})?");
    private static final Set<String> YES = Set.of("true", "yes", "y", "1", "wahr", "vrai", "verdadero", "vero", "waar");
    private static final Set<String> NO = Set.of("false", "no", "n", "0", "falsch", "faux", "falso", "onwaar");

    /** An extra cell means that a separator was not quoted, and so that other cells may be in the wrong columns. */
    Cells {
        if (row.width() > header.row().cells().size()) {
            throw Reason.ROW_TOO_WIDE
                    .with(row.width(), header.row().cells().size())
                    .refusal();
        }
    }

    String exact(String column) {
        int index = header.indexOf(column);
        return index < 0 || index >= row.cells().size() ? "" : row.cells().get(index);
    }

    /** Trimmed, with plain line ends and no guard against formulas; null if blank. */
    @Nullable
    String text(String column) {
        String text = PADDING.matcher(exact(column))
                .replaceAll("")
                .replace("\r\n", "\n")
                .replace('\r', '\n');
        return text.isEmpty() ? null : Formulas.unguard(text);
    }

    String required(String column) {
        return Optional.ofNullable(text(column))
                .orElseThrow(() -> Reason.BLANK.at(nameOf(column)).refusal());
    }

    @Nullable
    Double number(String column) {
        String written = text(column);
        String text = written == null
                ? null
                : Normalizer.normalize(written, Normalizer.Form.NFKC)
                        .replace('−', '-')
                        .replaceFirst("^\\((.+)\\)$|^(.+)-$", "-$1$2");
        if (text != null && !NUMBER.matcher(text).matches()) {
            throw Reason.WRONG_TYPE.at(nameOf(column), "number").refusal();
        }
        return text == null ? null : Double.valueOf(text.replace(',', '.'));
    }

    /** A blank cell is yes. */
    boolean flag(String column) {
        String word = requireNonNullElse(text(column), "true").toLowerCase(Locale.ROOT);
        if (!YES.contains(word) && !NO.contains(word)) {
            throw Reason.NOT_ONE_OF.at(nameOf(column), "true, false").refusal();
        }
        return YES.contains(word);
    }

    <T> T choice(String column, Map<String, T> meanings, T ifBlank) {
        String word = text(column);
        return word == null
                ? ifBlank
                : Optional.ofNullable(meanings.get(word.toLowerCase(Locale.ROOT)))
                        .orElseThrow(() -> Reason.NOT_ONE_OF
                                .at(nameOf(column), String.join(", ", new TreeSet<>(meanings.keySet())))
                                .refusal());
    }

    @Nullable
    Instant date(String column, Dates dates) {
        String text = text(column);
        return text == null
                ? null
                : dates.read(text)
                        .orElseThrow(() -> Reason.NOT_A_DATE
                                .at(nameOf(column), TextRule.excerpt(text, 60))
                                .refusal());
    }

    private String nameOf(String column) {
        int index = header.indexOf(column);
        return index < 0 ? column : header.row().cells().get(index).strip();
    }
}
