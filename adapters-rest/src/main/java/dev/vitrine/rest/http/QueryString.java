package dev.vitrine.rest.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.failure.Violations;
import dev.vitrine.domain.value.TextRule;
import io.javalin.http.Context;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A query string, always read as UTF-8. Javalin would use the body's charset, and drop what it cannot decode. */
record QueryString(Map<String, List<String>> values) {
    static QueryString of(Context http) {
        var values = new LinkedHashMap<String, List<String>>();
        try {
            Arrays.stream(requireNonNullElse(http.queryString(), "").split("&", -1))
                    .filter(pair -> !pair.isEmpty())
                    .map(pair -> pair.split("=", 2))
                    .forEach(
                            pair -> values.computeIfAbsent(URLDecoder.decode(pair[0], UTF_8), name -> new ArrayList<>())
                                    .add(pair.length == 1 ? "" : URLDecoder.decode(pair[1], UTF_8)));
        } catch (IllegalArgumentException badEscape) {
            throw Reason.QUERY_STRING_MALFORMED.with().refusal();
        }
        return new QueryString(values);
    }

    List<String> all(String name) {
        return values.getOrDefault(name, List.of());
    }

    void requireOnly(KnownParameters known) {
        Violations.check(violations -> {
            values.entrySet().stream().limit(20).forEach(given -> {
                String name = TextRule.excerpt(given.getKey(), 100);
                if (!known.names().contains(name)) {
                    violations.add(Reason.UNKNOWN_FIELD.at(
                            name, known.names().isEmpty() ? "-" : String.join(", ", known.names())));
                } else if (given.getValue().size() > 1 && !known.repeatable().contains(name)) {
                    violations.add(Reason.PARAMETER_REPEATED.at(name));
                }
            });
            return this;
        });
    }

    String with(String name, String value) {
        var changed = new LinkedHashMap<>(values);
        changed.put(name, List.of(value));
        return changed.entrySet().stream()
                .flatMap(given -> given.getValue().stream()
                        .map(each -> URLEncoder.encode(given.getKey(), UTF_8) + "=" + URLEncoder.encode(each, UTF_8)))
                .collect(joining("&"));
    }
}
