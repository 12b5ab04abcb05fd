package dev.vitrine.persistence.database;

import java.util.List;

/** Stores a list of single-line strings in one text column. */
public final class Lines {
    private Lines() {}

    public static String join(List<String> lines) {
        return String.join("\n", lines);
    }

    public static List<String> split(String text) {
        return text.isEmpty() ? List.of() : List.of(text.split("\n", -1));
    }
}
