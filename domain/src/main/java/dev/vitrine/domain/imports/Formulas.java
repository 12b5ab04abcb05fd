package dev.vitrine.domain.imports;

import java.util.regex.Pattern;

/** Keeps spreadsheets from running a cell, by an apostrophe in front that importing takes off again. */
final class Formulas {
    /** Text that already looks guarded is guarded once more, so that the two steps undo each other exactly. */
    private static final Pattern RISKY = Pattern.compile("'*+([\\t\\r\\n]|[\\s\\p{Z}]*+[=+\\-@＝＋－＠])");

    private Formulas() {}

    static String guard(String text) {
        return RISKY.matcher(text).lookingAt() ? "'" + text : text;
    }

    static String unguard(String cell) {
        return cell.startsWith("'") && RISKY.matcher(cell).lookingAt() ? cell.substring(1) : cell;
    }
}
