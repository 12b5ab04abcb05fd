package dev.vitrine.bootstrap.storage;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.IntStream;

/** Compares the answer of a release with that of this build. */
final class Differences {
    private Differences() {}

    /** An object may gain fields; all else must be equal. Each line starts with the given place. */
    static List<String> between(String at, JsonNode released, JsonNode now) {
        if (released.isObject()) {
            return released.propertyStream()
                    .flatMap(field ->
                            between(at + "/" + field.getKey(), field.getValue(), now.path(field.getKey())).stream())
                    .toList();
        }
        if (released.isArray() && now.isArray() && released.size() == now.size()) {
            return IntStream.range(0, released.size())
                    .boxed()
                    .flatMap(i -> between(at + "/" + i, released.get(i), now.get(i)).stream())
                    .toList();
        }
        boolean same =
                released.isNumber() && now.isNumber() ? released.asDouble() == now.asDouble() : released.equals(now);
        return same ? List.of() : List.of(at + " was " + released + " and is " + now);
    }
}
