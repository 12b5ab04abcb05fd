package dev.vitrine.integration.csv;

import java.util.regex.Pattern;

/** Stops spreadsheets from running a cell as a formula, by adding an apostrophe that importing removes. */
public final class Formulas {
    /** Text that already starts with a guard gets another, so that removing one guard restores it exactly. */
    private static final Pattern RISKY = Pattern.compile("'*+([\\t\\r\\n]|[\\s\\p{Z}]*+[=+\\-@＝＋－＠])");

    /** A spreadsheet that splits on semicolons ignores our quotes, so a formula can start inside one of our cells. */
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

    /** Removes a guard only at the start of the cell, since other programs add none elsewhere. */
    static String unguard(String cell) {
        return cell.startsWith("'") && RISKY.matcher(cell).lookingAt() ? cell.substring(1) : cell;
    }
}
