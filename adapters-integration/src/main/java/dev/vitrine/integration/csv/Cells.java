package dev.vitrine.integration.csv;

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

/** One row, read by column name. A cell that cannot be read causes a refusal that names its column. */
public record Cells(Header header, Row row) {
    private static final Pattern PADDING =
            Pattern.compile("^[\\s\\p{Z}\\uFEFF\\u200B]+|(?<![\\s\\p{Z}])[\\s\\p{Z}]++$");
    private static final Pattern NUMBER = Pattern.compile("[+-]?\\d{1,9}([.,]\\d+)?([eE][+-]?\\d{1,2})?");
    private static final Set<String> YES = Set.of("true", "yes", "y", "1", "wahr", "vrai", "verdadero", "vero", "waar");
    private static final Set<String> NO = Set.of("false", "no", "n", "0", "falsch", "faux", "falso", "onwaar");

    /** Refuses a row with extra cells. They come from an unquoted separator, which shifts the later cells. */
    public Cells {
        if (row.width() > header.width()) {
            throw Reason.ROW_TOO_WIDE.with(row.width(), header.width()).refusal();
        }
    }

    public String exact(String column) {
        return header.cellOf(row, column);
    }

    /** Returns the cell trimmed, with LF line ends and without a formula guard; null if it is blank. */
    public @Nullable String text(String column) {
        String text = PADDING.matcher(exact(column))
                .replaceAll("")
                .replace("\r\n", "\n")
                .replace('\r', '\n');
        return text.isEmpty() ? null : Formulas.unguard(text);
    }

    public String required(String column) {
        return Optional.ofNullable(text(column))
                .orElseThrow(() -> Reason.BLANK.at(header.nameOf(column)).refusal());
    }

    public @Nullable Double number(String column) {
        String written = text(column);
        String text = written == null
                ? null
                : Normalizer.normalize(written, Normalizer.Form.NFKC)
                        .replace('−', '-')
                        .replaceFirst("^\\((.+)\\)$|^(.+)-$", "-$1$2");
        if (text != null && !NUMBER.matcher(text).matches()) {
            throw Reason.WRONG_TYPE.at(header.nameOf(column), "number").refusal();
        }
        return text == null ? null : Double.valueOf(text.replace(',', '.'));
    }

    /** Reads a yes-or-no cell, treating a blank one as yes. */
    public boolean yesUnlessDenied(String column) {
        return text(column) == null
                || answer(column)
                        .orElseThrow(() -> Reason.NOT_ONE_OF
                                .at(header.nameOf(column), "true, false")
                                .refusal());
    }

    /** Empty unless the cell says yes or no. */
    public Optional<Boolean> answer(String column) {
        String word = requireNonNullElse(text(column), "").toLowerCase(Locale.ROOT);
        return Optional.of(YES.contains(word)).filter(yes -> yes || NO.contains(word));
    }

    public <T> T choice(String column, Map<String, T> meanings, T ifBlank) {
        String word = text(column);
        return word == null
                ? ifBlank
                : Optional.ofNullable(meanings.get(word.toLowerCase(Locale.ROOT)))
                        .orElseThrow(() -> Reason.NOT_ONE_OF
                                .at(header.nameOf(column), String.join(", ", new TreeSet<>(meanings.keySet())))
                                .refusal());
    }

    public @Nullable Instant date(String column, Dates dates) {
        String text = text(column);
        return text == null
                ? null
                : dates.read(text)
                        .orElseThrow(() -> Reason.NOT_A_DATE
                                .at(header.nameOf(column), TextRule.excerpt(text, 60))
                                .refusal());
    }
}
