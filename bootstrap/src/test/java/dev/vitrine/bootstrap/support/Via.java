package dev.vitrine.bootstrap.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BinaryNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.net.URLEncoder;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The two APIs, each able to run any operation. */
public enum Via {
    GRAPHQL {
        @Override
        Outcome run(Http http, Op op, ObjectNode input) {
            JsonNode response = op.isRead()
                    ? http.graphql("{"
                                    + withLiterals(
                                            input.remove("count") == null
                                                    ? op.selection
                                                    : op.selection.replaceFirst("pageInfo", "totalCount pageInfo"),
                                            input)
                                    + "}")
                            .json()
                    : mutate(http, op, input);
            if (response.has("errors")) {
                return failed(response.get("errors"), "/extensions", 0);
            }
            JsonNode value = response.get("data").elements().next();
            if (!op.isRead()) {
                return value.get("errors").isEmpty()
                        ? Outcome.of(
                                Set.of(Op.API_KEY_CREATE, Op.COMMENT_MODERATE, Op.PHOTO_MODERATE, Op.PERSON_ERASE)
                                                .contains(op)
                                        ? value
                                        : objectOf(value))
                        : failed(value.get("errors"), "", 0);
            }
            if (value.isNull() && op == Op.VIEWER_COMMENTS) {
                return new Outcome(value, List.of("UNAUTHENTICATED"), List.of(), "", 0);
            }
            if (value.isNull()) {
                return new Outcome(value, List.of(op.missing()), List.of("id"), "", 0);
            }
            return Outcome.of(asPage(value.size() == 1 ? value.elements().next() : value));
        }
    },
    REST {
        @Override
        Outcome run(Http http, Op op, ObjectNode input) {
            String path = PLACEHOLDER.matcher(op.path).replaceAll(name -> encode(input.remove(name.group(1))));
            if (op == Op.COMMENT_CREATE) {
                path = path.replace("products/article_", "articles/article_");
            }
            byte[] file = fileIn(input);
            String query = input.propertyStream()
                    .flatMap(field -> (field.getValue().isArray()
                                    ? field.getValue().valueStream()
                                    : Stream.of(field.getValue()))
                            .map(value -> field.getKey() + "=" + encode(value)))
                    .collect(joining("&", "?", ""));
            Http.Answer answer = op.method.equals("GET")
                    ? http.get(path + query)
                    : file != null
                            ? http.send(op.method, path + query, "text/csv", file)
                            : http.json(op.method, path, input);
            if (answer.status() < 400) {
                return Outcome.of(answer.json());
            }
            assertThat(answer.header("Content-Type")).isEqualTo("application/problem+json");
            return failed(
                    answer.json().get("errors"),
                    "",
                    answer.header("Retry-After").isEmpty() ? 0 : Long.parseLong(answer.header("Retry-After")));
        }
    };

    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(id|productId|subjectId|commentId|externalId)}");

    abstract Outcome run(Http http, Op op, ObjectNode input);

    private static String encode(JsonNode value) {
        return URLEncoder.encode(value.asText(), UTF_8).replace("+", "%20");
    }

    private static JsonNode mutate(Http http, Op op, ObjectNode input) {
        String owner = op == Op.COMMENT_ADD_PHOTO ? "commentId" : "productId";
        Object wrapped =
                op.path.matches(".*/(images|photos)") ? Map.of(owner, input.remove(owner), "image", input) : input;
        String name = op.label();
        String type = Character.toUpperCase(name.charAt(0)) + name.substring(1) + "Input";
        String query = "mutation($input: %s!) {%s(input: $input) {%s errors {code field message retryAfterSeconds}}}"
                .formatted(type, name, op.selection);
        byte[] file = fileIn(input);
        if (file == null) {
            return http.graphql(query, Map.of("input", wrapped)).json();
        }
        String operations = Http.JSON
                .valueToTree(Map.of("query", query, "variables", Map.of("input", input.putNull("file"))))
                .toString();
        return http.multipart(
                        "/graphql",
                        Map.of("operations", operations, "map", "{\"0\": [\"variables.input.file\"]}"),
                        "0",
                        "file",
                        file)
                .json();
    }

    /** A payload's first field, with the secrets that REST gives inside it. */
    private static JsonNode objectOf(JsonNode payload) {
        JsonNode first = payload.valueStream()
                .filter(field -> !field.isNull())
                .findFirst()
                .orElseThrow();
        Stream.of("secret", "token", "reviewUrl")
                .filter(payload::hasNonNull)
                .forEach(name -> ((ObjectNode) first).set(name, payload.get(name)));
        return first;
    }

    private static byte[] fileIn(ObjectNode input) {
        return input.remove("file") instanceof BinaryNode file ? file.binaryValue() : null;
    }

    private static String withLiterals(String template, ObjectNode input) {
        String named = PLACEHOLDER
                .matcher(template)
                .replaceAll(name ->
                        Matcher.quoteReplacement(input.remove(name.group(1)).toString()));
        String others = input.propertyStream()
                .map(field -> field.getKey() + ": "
                        + (field.getKey().matches("status|sort|kind")
                                ? field.getValue().asText()
                                : field.getValue()))
                .collect(joining(", "));
        return named.replace("({})", others.isEmpty() ? "" : "(" + others + ")");
    }

    private static JsonNode asPage(JsonNode value) {
        if (!value.has("pageInfo")) {
            return value;
        }
        ObjectNode page = Http.JSON.createObjectNode().set("items", value.get("nodes"));
        if (value.has("totalCount")) {
            page.set("totalCount", value.get("totalCount"));
        }
        return page.put(
                "nextCursor",
                value.at("/pageInfo/hasNextPage").asBoolean()
                        ? value.at("/pageInfo/endCursor").asText()
                        : null);
    }

    private static Outcome failed(JsonNode errors, String details, long retryAfter) {
        List<String> fields = errors.valueStream()
                .map(error -> error.at(details + "/field"))
                .map(field -> field.isArray()
                        ? field.get(field.size() - 1).asText()
                        : field.asText().replaceFirst(".*\\.", ""))
                .toList();
        return new Outcome(
                errors,
                errors.valueStream()
                        .map(error -> error.at(details + "/code").asText())
                        .toList(),
                fields,
                String.join("; ", errors.findValuesAsText("message")),
                errors.get(0).at(details + "/retryAfterSeconds").asLong(retryAfter));
    }
}
