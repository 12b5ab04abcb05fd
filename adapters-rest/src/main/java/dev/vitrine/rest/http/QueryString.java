package dev.vitrine.rest.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.vitrine.domain.failure.Reason;
import io.javalin.http.Context;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;

/** A query string, always read as UTF-8. Javalin would use the body's charset, and drop what it cannot decode. */
record QueryString(Map<String, String> values) {
    /** Of a name that repeats, the first value counts. */
    static QueryString of(Context http) {
        var values = new LinkedHashMap<String, String>();
        try {
            Arrays.stream(requireNonNullElse(http.queryString(), "").split("&", -1))
                    .filter(pair -> !pair.isEmpty())
                    .map(pair -> pair.split("=", 2))
                    .forEach(pair -> values.putIfAbsent(
                            URLDecoder.decode(pair[0], UTF_8),
                            pair.length == 1 ? "" : URLDecoder.decode(pair[1], UTF_8)));
        } catch (IllegalArgumentException badEscape) {
            throw Reason.QUERY_STRING_MALFORMED.with().refusal();
        }
        return new QueryString(values);
    }

    String with(String name, String value) {
        var changed = new LinkedHashMap<>(values);
        changed.put(name, value);
        return changed.entrySet().stream()
                .map(pair -> URLEncoder.encode(pair.getKey(), UTF_8) + "=" + URLEncoder.encode(pair.getValue(), UTF_8))
                .collect(joining("&"));
    }
}
