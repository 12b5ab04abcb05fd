package dev.vitrine.bootstrap.contract;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import graphql.schema.diff.SchemaDiff;
import graphql.schema.diff.SchemaDiffSet;
import graphql.schema.diff.reporting.CapturingReporter;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** What a later contract takes away from a client that was written against an earlier one. */
final class Breaks {
    private static final Set<String> PROSE = Set.of("description", "summary", "examples", "tags");
    private static final Set<String> CONSTRAINTS = Set.of(
            "required",
            "enum",
            "pattern",
            "minimum",
            "maximum",
            "multipleOf",
            "minLength",
            "maxLength",
            "minItems",
            "maxItems",
            "additionalProperties");

    private Breaks() {}

    static List<String> inSdl(String released, String current) {
        var reporter = new CapturingReporter();
        new SchemaDiff().diffSchema(SchemaDiffSet.diffSetFromSdl(released, current), reporter);
        return reporter.getBreakages().stream().map(Object::toString).toList();
    }

    /** Only additions pass, and of those, none that asks more of a request. */
    static List<String> inOpenApi(JsonNode released, JsonNode current) {
        return compare("", withParametersInPlace(released), withParametersInPlace(current))
                .toList();
    }

    /** To a client it is all one whether a parameter is written out or referred to. */
    private static JsonNode withParametersInPlace(JsonNode original) {
        JsonNode document = original.deepCopy();
        for (JsonNode parameters : document.get("paths").findValues("parameters")) {
            for (int i = 0; i < parameters.size(); i++) {
                if (parameters.get(i).has("$ref")) {
                    ((ArrayNode) parameters)
                            .set(
                                    i,
                                    document.at(parameters
                                            .get(i)
                                            .get("$ref")
                                            .asText()
                                            .substring(1)));
                }
            }
        }
        return document;
    }

    private static Stream<String> compare(String at, JsonNode old, JsonNode now) {
        boolean input = at.matches(".*(/requestBody|/parameters|Input|/Rating|/FocalPoint)(/.*)?");
        boolean names = at.endsWith("/properties");
        if (old.isObject() && now.isObject()) {
            return Stream.concat(
                    old.propertyStream()
                            .filter(member -> names || !PROSE.contains(member.getKey()))
                            .flatMap(member ->
                                    compare(at + "/" + member.getKey(), member.getValue(), now.path(member.getKey()))),
                    now.propertyStream()
                            .filter(member -> !names && !old.has(member.getKey()))
                            .filter(member -> input
                                    ? CONSTRAINTS.contains(member.getKey())
                                    : member.getKey().equals("requestBody")
                                            && member.getValue()
                                                    .path("required")
                                                    .asBoolean())
                            .map(member -> at + " gains " + member.getKey()));
        }
        if (old.isArray() && now.isArray() && !at.endsWith("/type")) {
            return Stream.concat(
                    old.valueStream()
                            .filter(item -> now.valueStream()
                                    .allMatch(kept -> compare(at + "/item", item, kept)
                                            .findAny()
                                            .isPresent()))
                            .map(item -> at + " loses " + item),
                    now.valueStream()
                            .filter(item -> input
                                    && (at.endsWith("/required")
                                            || item.path("required").asBoolean())
                                    && old.valueStream().noneMatch(item::equals))
                            .map(item -> at + " demands " + item));
        }
        return old.equals(now) ? Stream.empty() : Stream.of(at + " is no longer " + old);
    }
}
