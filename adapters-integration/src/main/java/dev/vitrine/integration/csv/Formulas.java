package dev.vitrine.integration.csv;

import java.util.regex.Pattern;

/** Keeps spreadsheets from running a cell, by an apostrophe in front that importing takes off again. */
public final class Formulas {
    /** Text that already looks guarded is guarded once more, so that the two steps undo each other exactly. */
    private static final Pattern RISKY = Pattern.compile("'*+([\\t\\r\\n]|[\\s\\p{Z}]*+[=+\\-@＝＋－＠])");

    /** Where semicolons part cells, a spreadsheet ignores the quotes of a file with commas, and starts cells within ours. */
    private static final String WITHIN = "(?<=[;\\t\\r\\n])%s(?='*+[ \"]*+[=+\\-@])";

    private static final Pattern UNGUARDED_WITHIN = Pattern.compile(WITHIN.formatted(""));
    private static final Pattern GUARDED_WITHIN = Pattern.compile(WITHIN.formatted("'"));

    private Formulas() {}

    public static String guard(String text) {
        String guarded = UNGUARDED_WITHIN.matcher(text).replaceAll("'");
        return RISKY.matcher(guarded).lookingAt() ? "'" + guarded : guarded;
    }

    public static String unguardThroughout(String cell) {
        return GUARDED_WITHIN.matcher(unguard(cell)).replaceAll("");
    }

    /** Only at the start, which is all that other programs guard. */
    static String unguard(String cell) {
        return cell.startsWith("'") && RISKY.matcher(cell).lookingAt() ? cell.substring(1) : cell;
    }
}
