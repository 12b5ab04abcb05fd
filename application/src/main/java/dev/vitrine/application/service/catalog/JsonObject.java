package dev.vitrine.application.service.catalog;

import static java.util.stream.Collectors.joining;

import java.util.HexFormat;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A JSON object as text in which nothing can end or change an HTML script element. */
final class JsonObject {
    private static final Pattern ESCAPED = Pattern.compile("[\"\\\\<>&\\p{Cc}\\u2028\\u2029]");

    private final StringJoiner members = new StringJoiner(",", "{", "}");

    /** The value is text, a number, an object or a list of those. Null, empty text and an empty list are left out. */
    JsonObject with(String name, @Nullable Object value) {
        if (value != null && !value.equals("") && !value.equals(List.of())) {
            members.add(json(name) + ":" + json(value));
        }
        return this;
    }

    @Override
    public String toString() {
        return members.toString();
    }

    private static String json(Object value) {
        if (value instanceof String text) {
            return '"'
                    + ESCAPED.matcher(text)
                            .replaceAll(found -> "\\\\u"
                                    + HexFormat.of().toHexDigits(found.group().charAt(0)))
                    + '"';
        }
        return value instanceof List<?> items
                ? items.stream().map(JsonObject::json).collect(joining(",", "[", "]"))
                : value.toString();
    }
}
