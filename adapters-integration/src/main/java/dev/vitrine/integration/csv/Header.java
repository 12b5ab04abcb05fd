package dev.vitrine.integration.csv;

import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.value.SearchText;
import dev.vitrine.domain.value.TextRule;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The row of column names. Names match regardless of letter case, spaces and punctuation. */
public final class Header {
    private static final Pattern NOT_PART_OF_A_NAME = Pattern.compile("[^\\p{L}\\p{N}]");
    private static final int MAX_NAME_LENGTH = 200;

    private final Map<String, Integer> found = new HashMap<>();
    private final Map<Pattern, List<String>> matched = new HashMap<>();
    private final BitSet read = new BitSet();
    private final List<String> names;
    private final Row row;
    private final boolean translated;

    /** Takes the translations in the form that {@link #translations} returns. */
    public Header(Row row, Map<String, String> translations) {
        this.row = row;
        this.translated = !translations.isEmpty();
        var seen = new HashMap<String, Integer>();
        this.names = row.cells().stream()
                .map(Header::plain)
                .map(name -> translations.getOrDefault(name, name))
                .map(name -> name.isEmpty() || seen.merge(name, 1, Integer::sum) == 1 ? name : name + seen.get(name))
                .toList();
    }

    /** Parses comma-separated pairs such as {@code Nom:Name}. */
    public static Map<String, String> translations(@Nullable String columns) {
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

    /** Whether the other row is a data row: below this header, not blank, and not a repeat of the header. */
    public boolean isAbove(Row other) {
        return other.number() > row.number()
                && other.width() > 0
                && !other.cells().equals(row.cells());
    }

    public boolean isTranslated() {
        return translated;
    }

    /** Whether the column exists. Alternative names are separated by {@code |}. */
    public boolean has(String column) {
        return indexOf(column) >= 0;
    }

    /** Returns the matching names, reduced to lower-case letters and digits. Duplicates are numbered from 2. */
    public List<String> matching(Pattern name) {
        return matched.computeIfAbsent(
                name, any -> names.stream().filter(name.asMatchPredicate()).toList());
    }

    /** Returns the column's name as the file spells it. */
    public String nameOf(String column) {
        return has(column) ? nameAt(indexOf(column)) : column;
    }

    /** Returns the names of the given columns from which no cell has been read. */
    public List<String> unread(BitSet columns) {
        return columns.stream()
                .filter(index -> index < width() && !read.get(index))
                .mapToObj(this::nameAt)
                .sorted()
                .toList();
    }

    int width() {
        return row.cells().size();
    }

    /** Empty if the header or the row lacks the column. */
    String cellOf(Row other, String column) {
        int index = indexOf(column);
        if (index < 0) {
            return "";
        }
        read.set(index);
        return index < other.cells().size() ? other.cells().get(index) : "";
    }

    private String nameAt(int index) {
        return TextRule.excerpt(row.cells().get(index).strip(), MAX_NAME_LENGTH);
    }

    private int indexOf(String column) {
        return found.computeIfAbsent(
                column,
                any -> Arrays.stream(column.split("\\|"))
                        .filter(name -> !name.isEmpty())
                        .map(name -> names.indexOf(plain(name)))
                        .filter(index -> index >= 0)
                        .findFirst()
                        .orElse(-1));
    }

    private static String plain(String name) {
        return NOT_PART_OF_A_NAME
                .matcher(SearchText.of(TextRule.excerpt(name, MAX_NAME_LENGTH)).folded())
                .replaceAll("");
    }
}
