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
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * Builds the OpenAPI document of a version from the YAML files beside this class. Any object there may hold
 * {@code x-changedIn}, which maps names of changesets to JSON merge patches of that object.
 */
public final class OpenApi {
    private static final List<String> FILES = List.of("core", "images", "comments", "access", "imports");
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
                String type = kind == SubjectKind.PRODUCT ? "Product" : "Article";
                patch(
                        document,
                        YAML.readTree(expandReferences(read("subjects")
                                .replace("_noun_", kind.noun())
                                .replace("_Type_", type)
                                .replace(
                                        "_renditions_",
                                        kind == SubjectKind.PRODUCT
                                                ? "$parameters/width, $parameters/crop, $parameters/format"
                                                : ""))));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        applyChangesets(document, version);
        document.withObject("/info").put("version", version.date().toString());
        describeVersionHeader(document.withObject("/components/parameters/version"), version);
        Arrays.stream(ErrorCode.values())
                .map(Enum::name)
                .forEach(document.withArray("/components/schemas/ErrorCode/enum")::add);
        document.get("paths").properties().forEach(path -> addConventions(path.getKey(), path.getValue()));
        return document;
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

    /** Every operation takes the version and its path's id, and may answer with a problem. */
    private static void addConventions(String path, JsonNode operations) {
        for (JsonNode operation : operations) {
            ArrayNode parameters = operation.withArray("/parameters");
            if (path.contains("{id}")) {
                parameters.insertObject(0).put("$ref", "#/components/parameters/id");
            }
            if (path.startsWith("/api/")) {
                parameters.addObject().put("$ref", "#/components/parameters/version");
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
