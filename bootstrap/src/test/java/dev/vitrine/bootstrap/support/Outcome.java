package dev.vitrine.bootstrap.support;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;

/** What an operation came to, in terms that both APIs share. A field is the last step of its path. */
public record Outcome(JsonNode value, List<String> codes, List<String> fields, String message, long retryAfter) {

    static Outcome of(JsonNode value) {
        return new Outcome(value, List.of(), List.of(), "", 0);
    }

    public JsonNode ok() {
        assertThat(codes).as(message).isEmpty();
        return value;
    }

    public String id() {
        return text("/id");
    }

    public String text(String pointer) {
        return ok().at(pointer).asText();
    }

    /** One field of each item of a list. */
    public List<String> each(String list, String field) {
        return ok().at(list)
                .valueStream()
                .map(item -> item.path(field).asText())
                .toList();
    }

    public List<String> ids() {
        return each("/items", "id");
    }

    public String code() {
        return codes.isEmpty() ? "OK" : String.join(",", codes);
    }

    public Outcome refused(String... expected) {
        assertThat(codes).as(message).containsExactly(expected);
        return this;
    }

    public Outcome on(String... expected) {
        assertThat(fields).containsExactly(expected);
        return this;
    }

    public Outcome saying(String... parts) {
        assertThat(message).contains(parts);
        return this;
    }

    /** Of an import's report: what it added, and the row and code of each problem. */
    public String summary() {
        return "%s %s %s".formatted(text("/products"), text("/images"), text("/comments"))
                + ok().get("problems")
                        .valueStream()
                        .map(problem -> ", " + problem.get("row") + " "
                                + problem.get("code").asText())
                        .collect(joining());
    }
}
