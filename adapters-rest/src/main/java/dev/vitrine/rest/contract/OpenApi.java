package dev.vitrine.rest.contract;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import dev.vitrine.application.version.ApiVersion;
import dev.vitrine.application.version.Changesets;
import dev.vitrine.domain.catalog.SubjectKind;
import dev.vitrine.domain.failure.ErrorCode;
import dev.vitrine.domain.webhook.EventType;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Builds the OpenAPI document of a version from the YAML files beside this class. Any object there may hold
 * {@code x-changedIn}, which maps names of changesets to JSON merge patches of that object.
 */
public final class OpenApi {
    private static final List<String> FILES = List.of(
            "core", "images", "comments", "access", "imports", "people", "reviews", "products", "shop", "webhooks");
    private static final String CHANGED_IN = "x-changedIn";
    private static final ObjectMapper YAML = YAMLMapper.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .build();

    private OpenApi() {}

    public static JsonNode of(ApiVersion version) {
        ObjectNode document = YAML.createObjectNode();
        try {
            for (String file : FILES) {
                patch(document, YAML.readTree(expandReferences(read(file))));
            }
            for (SubjectKind kind : SubjectKind.values()) {

                patch(document, YAML.readTree(expandReferences(subjectSource(kind))));
            }
            for (EventType type : EventType.values()) {
                patch(
                        document,
                        YAML.readTree(expandReferences(read("event")
                                .replace("_type_", type.wireName())
                                .replace("_Data_", dataSchemaOf(type)))));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        document.withObject("/components/schemas")
                .set("Import", document.at("/components/responses/Import/content/application~1json/schema"));
        applyChangesets(document, version);
        document.withObject("/info").put("version", version.date().toString());
        describeVersionHeader(document.withObject("/components/parameters/version"), version);
        Arrays.stream(ErrorCode.values())
                .map(Enum::name)
                .forEach(document.withArray("/components/schemas/ErrorCode/enum")::add);
        document.get("paths").properties().forEach(path -> addConventions(path.getKey(), path.getValue()));
        return document;
    }

    private static String subjectSource(SubjectKind kind) throws IOException {
        boolean product = kind == SubjectKind.PRODUCT;
        return read("subjects")
                .replace("_noun_", kind.noun())
                .replace("_Type_", product ? "Product" : "Article")
                .replace(
                        "_filters_",
                        product
                                ? "$parameters/handles, $parameters/externalId, $parameters/externalIds, $parameters/sku, $parameters/skus, $parameters/hasImages, $parameters/productSort"
                                : "")
                .replace(
                        "_renditions_",
                        product ? "$parameters/width, $parameters/crop, $parameters/format, $parameters/fit," : "");
    }

    private static String dataSchemaOf(EventType type) {
        String noun = type == EventType.RATING_CHANGED ? "PRODUCT" : type.name().replaceFirst("_.*", "");
        return type.isDeletion()
                ? "DeletedObject"
                : noun.charAt(0) + noun.substring(1).toLowerCase(Locale.ROOT);
    }

    /** Without the header a client speaks the base version, so the document of any other requires it. */
    private static void describeVersionHeader(ObjectNode header, ApiVersion version) {
        String date = version.date().toString();
        header.withObject("/schema").put("default", date);
        if (!version.changesets().isEmpty()) {
            header.put("required", true).withArray("/schema/enum").add(date);
        }
    }

    private static void applyChangesets(JsonNode node, ApiVersion version) {
        if (node instanceof ObjectNode object && object.has(CHANGED_IN)) {
            JsonNode patches = object.remove(CHANGED_IN);
            patches.fieldNames().forEachRemaining(Changesets.CHANGELOG::named);
            version.changesets().forEach(changeset -> patch(object, patches.path(changeset.name())));
        }
        node.forEach(child -> applyChangesets(child, version));
    }

    /** Every operation takes the version and its path's id, a write takes an idempotency key, and may answer with a problem. */
    private static void addConventions(String path, JsonNode operations) {
        for (Map.Entry<String, JsonNode> method : operations.properties()) {
            JsonNode operation = method.getValue();
            ArrayNode parameters = operation.withArray("/parameters");
            if (path.contains("{id}")) {
                parameters.insertObject(0).put("$ref", "#/components/parameters/id");
            }
            if (path.startsWith("/api/")) {
                parameters.addObject().put("$ref", "#/components/parameters/version");
            }
            if (method.getKey().equals("get")) {
                operation
                        .withObject("/responses/304")
                        .put("description", "The ETag of an anonymous answer still holds.");
            } else {
                parameters.addObject().put("$ref", "#/components/parameters/idempotencyKey");
            }
            operation.withObject("/responses/default").put("$ref", "#/components/responses/Problem");
        }
    }

    /** RFC 7396, in place. */
    private static void patch(ObjectNode target, JsonNode patch) {
        for (Map.Entry<String, JsonNode> change : patch.properties()) {
            if (change.getValue().isNull()) {
                target.remove(change.getKey());
            } else if (change.getValue().isObject() && target.get(change.getKey()) instanceof ObjectNode inner) {
                patch(inner, change.getValue());
            } else {
                target.set(change.getKey(), change.getValue());
            }
        }
    }

    /** In the files, {@code $schemas/Name} is short for a reference to that component. */
    private static String expandReferences(String yaml) {
        return yaml.replaceAll("\\$(\\w+/\\w+)", "{\\$ref: '#/components/$1'}");
    }

    private static String read(String name) throws IOException {
        try (InputStream in = requireNonNull(OpenApi.class.getResourceAsStream(name + ".yaml"))) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }
}
