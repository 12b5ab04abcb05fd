package dev.vitrine.graphql.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.vitrine.domain.failure.Reason;
import dev.vitrine.graphql.execution.Request;
import io.javalin.http.Context;
import java.io.ByteArrayInputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads a request's parameters from a query string or from JSON. */
final class RequestParser {

    private RequestParser() {}

    static Map<String, @Nullable Object> fromQueryString(Context http, GraphqlTransport transport) {
        var parameters = new HashMap<String, @Nullable Object>();
        parameters.put("query", http.queryParam("query"));
        parameters.put("operationName", http.queryParam("operationName"));
        for (String name : List.of("variables", "extensions")) {
            String json = http.queryParam(name);
            parameters.put(
                    name,
                    json == null || json.isEmpty()
                            ? null
                            : transport.json(new ByteArrayInputStream(json.getBytes(UTF_8))));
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

    @SuppressWarnings("unchecked") // The keys of a JSON object are strings.
    private static Map<String, Object> object(Map<?, ?> parameters, String name) {
        Object value = parameters.get(name);
        if (value != null && !(value instanceof Map)) {
            throw Reason.PARAMETER_MALFORMED.at(name, "object").refusal();
        }
        return value == null ? Map.of() : (Map<String, Object>) value;
    }
}
