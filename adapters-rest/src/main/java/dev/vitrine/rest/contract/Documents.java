package dev.vitrine.rest.contract;

import com.fasterxml.jackson.databind.JsonNode;
import dev.vitrine.application.version.ApiVersion;
import dev.vitrine.rest.http.KnownParameters;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** The OpenAPI document of each version, built when it is first needed. It also says what parameters a route takes. */
public final class Documents implements KnownParameters.Lookup {
    private final Map<ApiVersion, JsonNode> documents = new ConcurrentHashMap<>();

    JsonNode of(ApiVersion version) {
        return documents.computeIfAbsent(version, OpenApi::of);
    }

    @Override
    public KnownParameters of(ApiVersion version, String method, String path) {
        JsonNode document = of(version);
        JsonNode operation = document.path("paths")
                .path(path)
                .path(method.replace("HEAD", "GET").toLowerCase(Locale.ROOT));
        List<JsonNode> parameters = Stream.concat(
                        operation.path("parameters").valueStream(),
                        operation.path("x-otherParameters").valueStream())
                .map(parameter -> parameter.has("$ref")
                        ? document.at(parameter.get("$ref").asText().substring(1))
                        : parameter)
                .filter(parameter -> parameter.path("in").asText().equals("query"))
                .toList();
        return new KnownParameters(
                parameters.stream()
                        .map(parameter -> parameter.path("name").asText())
                        .toList(),
                parameters.stream()
                        .filter(parameter ->
                                parameter.at("/schema/type").asText().equals("array"))
                        .map(list -> list.path("name").asText())
                        .toList());
    }
}
