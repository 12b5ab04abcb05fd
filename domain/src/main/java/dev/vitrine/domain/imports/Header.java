package dev.vitrine.domain.imports;

import static java.util.Comparator.comparing;

import dev.vitrine.domain.catalog.SearchText;
import dev.vitrine.domain.failure.Failure;
import dev.vitrine.domain.failure.Reason;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A row read as the names of columns, which match whatever their letter case, spaces and punctuation. */
public final class Header {
    private static final Pattern NOT_PART_OF_A_NAME = Pattern.compile("[^\\p{L}\\p{N}]");

    private final Map<String, Integer> found = new HashMap<>();
    private final List<String> names;
    private final Row row;
    private final boolean translated;
    private final Optional<Layout> layout;

    private Header(Row row, Map<String, String> english) {
        this.row = row;
        this.translated = !english.isEmpty();
        this.names = row.cells().stream()
                .map(Header::plain)
                .map(name -> english.getOrDefault(name, name))
                .toList();
        this.layout = Arrays.stream(Layout.values())
                .filter(any -> any.missingFrom(this).isEmpty())
                .findFirst();
    }

    /**
     * The first of the rows that is the header of a layout.
     *
     * @param columns pairs such as {@code Nom:Name}, parted by commas, for a header in another language
     */
    public static Header among(List<Row> rows, @Nullable String columns) {
        Map<String, String> english = translations(columns);
        List<Header> candidates = rows.stream()
                .filter(row -> row.width() > 0)
                .map(row -> new Header(row, english))
                .toList();
        return candidates.stream()
                .filter(header -> header.layout.isPresent())
                .findFirst()
                .orElseThrow(() -> whyNone(candidates).refusal());
    }

    public Layout layout() {
        return layout.orElseThrow();
    }

    public Row row() {
        return row;
    }

    /** Not so for what stands above the header, a blank row, or the header again where two files were joined. */
    public boolean isAbove(Row other) {
        return other.number() > row.number()
                && other.width() > 0
                && !other.cells().equals(row.cells());
    }

    boolean isTranslated() {
        return translated;
    }

    /** Of the first of the column's names that is here; -1 if none is. */
    int indexOf(String column) {
        return found.computeIfAbsent(
                column,
                any -> Arrays.stream(column.split("\\|"))
                        .map(name -> names.indexOf(plain(name)))
                        .filter(index -> index >= 0)
                        .findFirst()
                        .orElse(-1));
    }

    private static Failure whyNone(List<Header> candidates) {
        return candidates.stream()
                .flatMap(header -> Arrays.stream(Layout.values()).map(layout -> Map.entry(layout, header)))
                .max(comparing(pair -> pair.getKey().likeness(pair.getValue())))
                .map(nearest -> Reason.HEADER_UNKNOWN.at(
                        "columns",
                        nearest.getKey(),
                        String.join(", ", nearest.getKey().missingFrom(nearest.getValue()))
                                .replace("|", " / ")))
                .orElse(Reason.FILE_EMPTY.at("file"));
    }

    private static Map<String, String> translations(@Nullable String columns) {
        var english = new HashMap<String, String>();
        for (String pair : columns == null || columns.isBlank() ? new String[0] : columns.split(",")) {
            String[] sides = pair.split("[:=]", -1);
            if (sides.length != 2) {
                throw Reason.COLUMNS_MALFORMED.at("columns").refusal();
            }
            english.put(plain(sides[0]), plain(sides[1]));
        }
        return english;
    }

    private static String plain(String name) {
        return NOT_PART_OF_A_NAME.matcher(SearchText.of(name).folded()).replaceAll("");
    }
}
