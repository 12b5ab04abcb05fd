package dev.vitrine.bootstrap.support;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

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

    /** An import's report in words, such as "added 1 product, 2 images; row 5 INVALID". */
    public String summary() {
        String added = Stream.of("product", "image", "comment")
                .map(kind -> Map.entry(kind, ok().required(kind + "s").asInt()))
                .filter(count -> count.getValue() != 0)
                .map(count -> count.getValue() + " " + count.getKey() + (count.getValue() == 1 ? "" : "s"))
                .collect(joining(", "));
        return "added " + (added.isEmpty() ? "nothing" : added)
                + ok().get("problems")
                        .valueStream()
                        .map(problem -> "; row " + problem.get("row") + " "
                                + problem.get("code").asText())
                        .collect(joining());
    }
}
