package dev.vitrine.graphql.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamReadException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.graphql.execution.Request;
import io.javalin.http.Context;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads a request's parameters from a query string or from JSON. */
final class Requests {
    static final ObjectMapper JSON = JsonMapper.builder(JsonFactory.builder()
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxStringLength(Integer.MAX_VALUE)
                            .maxNestingDepth(100)
                            .build())
                    .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                    .build())
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .build();

    private Requests() {}

    static Map<String, @Nullable Object> fromQueryString(Context http) {
        var parameters = new HashMap<String, @Nullable Object>();
        parameters.put("query", http.queryParam("query"));
        parameters.put("operationName", http.queryParam("operationName"));
        for (String name : List.of("variables", "extensions")) {
            String json = http.queryParam(name);
            parameters.put(
                    name,
                    json == null || json.isEmpty() ? null : parse(new ByteArrayInputStream(json.getBytes(UTF_8))));
        }
        return parameters;
    }

    /** Empty for a persisted query that is not known. */
    static Optional<Request> from(@Nullable Object json, boolean readOnly, PersistedQueries persisted) {
        if (!(json instanceof Map<?, ?> parameters)) {
            throw Reason.BODY_NOT_AN_OBJECT.with().refusal();
        }

        Object operationName = parameters.get("operationName");
        if (operationName != null && !(operationName instanceof String)) {
            throw Reason.PARAMETER_MALFORMED.at("operationName", "string").refusal();
        }
        Map<String, Object> variables = object(parameters, "variables");
        return persisted
                .queryOf(
                        parameters.get("query"),
                        object(parameters, "extensions").get("persistedQuery"))
                .map(query -> new Request(
                        query, "".equals(operationName) ? null : (String) operationName, variables, readOnly));
    }

    static @Nullable Object parse(InputStream json) {
        try {
            return JSON.readValue(json, Object.class);
        } catch (IOException e) {
            throw Reason.REQUEST_MALFORMED
                    .with(e instanceof JsonProcessingException syntax ? describe(syntax) : e.getMessage() + "")
                    .refusal();
        }
    }

    private static String describe(JsonProcessingException syntax) {
        JsonLocation at = syntax.getLocation();
        String cause = syntax instanceof StreamReadException
                ? syntax.getOriginalMessage().replaceFirst("(?s) \\((start marker|for \\w+ starting).*", "")
                : "not one JSON value";
        return at == null ? cause : cause + " (JSON line " + at.getLineNr() + ", column " + at.getColumnNr() + ")";
    }

    @SuppressWarnings("unchecked") // The keys of a JSON object are strings.
    private static Map<String, Object> object(Map<?, ?> parameters, String name) {
        Object value = parameters.get(name);
        if (value != null && !(value instanceof Map)) {
            throw Reason.PARAMETER_MALFORMED.at(name, "object").refusal();
        }
        return value == null ? Map.of() : (Map<String, Object>) value;
    }
}
