package dev.vitrine.bootstrap.support;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.vitrine.application.version.Changesets;
import dev.vitrine.rest.contract.OpenApi;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Holds REST answers to the OpenAPI document of their version. {@link Http} puts every one through here. */
public final class Contract {
    private static final SchemaRegistry REGISTRY =
            SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12);
    private static final Map<String, JsonNode> DOCUMENTS = new ConcurrentHashMap<>();
    private static final Map<String, Schema> SCHEMAS = new ConcurrentHashMap<>();

    private Contract() {}

    public static void check(String version, String method, String path, int status, String type, String body) {
        JsonNode document =
                DOCUMENTS.computeIfAbsent(version, date -> closed(OpenApi.of(Changesets.CHANGELOG.resolve(date))));
        JsonNode paths = document.get("paths");
        JsonNode operation = paths.has(path)
                ? paths.get(path)
                : paths.path(
                        path.startsWith("/api/products/external/")
                                ? "/api/products/external/{externalId}"
                                : path.replaceFirst("^(/api/[^/]+/)[^/]+", "$1{id}"));
        JsonNode response = status >= 400
                ? document.at("/components/responses/Problem")
                : operation
                        .path(method.toLowerCase(Locale.ROOT))
                        .path("responses")
                        .path("" + status);
        assertThat(response.isMissingNode())
                .as("%s %s answering %d is undocumented", method, path, status)
                .isFalse();
        JsonNode resolved =
                response.has("$ref") ? document.at(response.get("$ref").asText().substring(1)) : response;
        if (type.contains("json") && status != 304) {
            JsonNode schema = resolved.required("content").required(type).required("schema");
            assertThat(SCHEMAS.computeIfAbsent(version + schema, key -> compile(schema, document))
                            .validate(Http.parse(body)))
                    .as("%s %s: %s", method, path, body)
                    .isEmpty();
        }
    }

    /** Holds a webhook's body to the document's {@code webhooks}. */
    public static void checkWebhook(String version, String body) {
        JsonNode document = closed(OpenApi.of(Changesets.CHANGELOG.resolve(version)));
        JsonNode schema = document.get("webhooks")
                .required(Http.parse(body).get("type").asText())
                .requiredAt("/post/requestBody/content/application~1json/schema");
        assertThat(compile(schema, document).validate(Http.parse(body)))
                .as(body)
                .isEmpty();
    }

    /** Clients must allow for new fields, but a field that the document forgets should fail here. */
    private static JsonNode closed(JsonNode document) {
        close(document);
        return document;
    }

    private static void close(JsonNode node) {
        node.forEach(Contract::close);
        if (node instanceof ObjectNode schema && schema.has("properties")) {
            schema.put("additionalProperties", false);
        }
    }

    private static Schema compile(JsonNode schema, JsonNode document) {
        JsonNode whole = schema.<ObjectNode>deepCopy().set("$defs", document.at("/components/schemas"));
        return REGISTRY.getSchema(Http.parse(whole.toString().replace("#/components/schemas/", "#/$defs/")));
    }
}
