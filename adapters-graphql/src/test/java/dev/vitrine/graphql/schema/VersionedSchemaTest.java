package dev.vitrine.graphql.schema;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.vitrine.application.version.ApiVersion;
import dev.vitrine.application.version.Changelog;
import dev.vitrine.application.version.Changeset;
import dev.vitrine.domain.access.Actor;
import graphql.ExecutionResult;
import graphql.parser.Parser;
import graphql.schema.idl.errors.SchemaProblem;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each kind of change, on a schema of its own, seen through validation, execution and introspection. */
class VersionedSchemaTest {
    private static final Changeset MAY = new Changeset("may", LocalDate.of(2030, 5, 1), "");
    private static final Changeset JUNE = new Changeset("june", LocalDate.of(2030, 6, 1), "");
    private static final Changeset UNRELEASED = new Changeset("unreleased", LocalDate.of(2030, 2, 1), "");
    private static final Changelog CHANGELOG =
            new Changelog(LocalDate.of(2030, 1, 1), List.of(MAY, JUNE, UNRELEASED), List.of(JUNE, MAY));
    private static final List<String> DAYS = List.of("2030-04-30", "2030-05-01", "2030-06-01");

    private static final String SDL = """
            type Query {
              added: Int @addedIn(changeset: "may")
              removed: Int @removedIn(changeset: "may")
              never: Int @addedIn(changeset: "unreleased")
              replaced: Int
              arguments(old: Int @removedIn(changeset: "may"), new: Int @addedIn(changeset: "may"),
                n: Int, n: Float @addedIn(changeset: "may") @removedIn(changeset: "june"), box: Box): String
              size(of: Size): Size
              output(of: String): Size
              pet(of: String): Pet
              mood: Mood
              extra: Extra @addedIn(changeset: "may") @removedIn(changeset: "june")
              cat: Cat
              dog: Dog
              version: String
            }
            extend type Query { replaced: String @addedIn(changeset: "may") @removedIn(changeset: "june") }
            input Box {
              old: Int @removedIn(changeset: "may")
              new: Int @addedIn(changeset: "may")
              n: Int
              n: Float @addedIn(changeset: "may") @removedIn(changeset: "june")
            }
            enum Size { S @removedIn(changeset: "may") M M @addedIn(changeset: "may") @deprecated L @addedIn(changeset: "may") XL }
            union Pet = Cat | Fish
            extend union Pet @addedIn(changeset: "may") = Dog
            extend union Pet @removedIn(changeset: "june") = Fish
            interface Named { name: String nickname: String }
            type Cat { legs: Int name: String }
            extend type Cat implements Named @removedIn(changeset: "may")
            type Dog { legs: Int }
            extend type Dog implements Named @addedIn(changeset: "may")
            type Fish { legs: Int }
            enum Mood { CALM }
            type Mood @addedIn(changeset: "may") { level: Int }
            type Extra @addedIn(changeset: "may") @removedIn(changeset: "june") { level: Int }
            """;

    /** The answers on the day before the first changeset, on its day, and on the day of the second. */
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            {added}                          | invalid       | 1             | 1
            {removed}                        | 1             | invalid       | invalid
            {never}                          | invalid       | invalid       | invalid
            {replaced}                       | 1             | "one"         | invalid
            {arguments(old: 1)}              | "{old=1}"     | invalid       | invalid
            {arguments(new: 1)}              | invalid       | "{new=1}"     | "{new=1}"
            {arguments(n: 1)}                | "{n=1}"       | "{n=1.0}"     | invalid
            {arguments(n: 1.5)}              | invalid       | "{n=1.5}"     | invalid
            {arguments(box: {old: 1})}       | "{box={old=1}}" | invalid     | invalid
            {arguments(box: {new: 1})}       | invalid       | "{box={new=1}}" | "{box={new=1}}"
            {arguments(box: {n: 1.5})}       | invalid       | "{box={n=1.5}}" | invalid
            {size(of: S)}                    | "S"           | invalid       | invalid
            {size(of: L)}                    | invalid       | "L"           | "L"
            {output(of: "S")}                | "S"           | failed        | failed
            {output(of: "L")}                | failed        | "L"           | "L"
            {pet(of: "Dog") {__typename}}    | failed        | "Dog"         | "Dog"
            {pet(of: "Dog") {... on Dog {legs}}} | invalid   | 1             | 1
            {pet(of: "Fish") {__typename}}   | "Fish"        | "Fish"        | failed
            {dog {nickname}}                 | invalid       | "1"           | "1"
            {cat {nickname}}                 | "1"           | invalid       | invalid
            {cat {name}}                     | "1"           | "1"           | "1"
            {cat {... on Named {name}}}      | "1"           | invalid       | invalid
            {mood}                           | "CALM"        | invalid       | invalid
            {mood {level}}                   | invalid       | 1             | 1
            {extra {level}}                  | invalid       | 1             | invalid
            {version}                        | "before"      | "after"       | "after"
            """)
    void validationAndExecutionFollowTheDate(String query, String before, String inMay, String inJune) {
        assertThat(DAYS.stream().map(day -> answer(day, query))).containsExactly(before, inMay, inJune);
    }

    @ParameterizedTest(name = "{0} {1}")
    @CsvSource(delimiter = '|', textBlock = """
            Box   | inputFields {name type {name}} | old Int n Int | new Int n Float | new Int
            Size  | enumValues {name}    | S M XL        | L XL          | L XL
            Pet   | possibleTypes {name} | Cat Fish      | Cat Fish Dog  | Cat Dog
            Named | possibleTypes {name} | Cat           | Dog           | Dog
            Cat   | fields {name}        | legs name nickname | legs name | legs name
            Dog   | interfaces {name}    | ''            | Named         | Named
            Mood  | kind                 | ENUM          | OBJECT        | OBJECT
            Extra | kind                 | null          | OBJECT        | null
            """)
    void introspectionFollowsTheDate(String type, String selection, String before, String inMay, String inJune) {
        assertThat(DAYS.stream()
                        .map(day -> answer(day, "{__type(name: \"%s\") {%s}}".formatted(type, selection))
                                .replace("\"", "")))
                .containsExactly(before, inMay, inJune);
    }

    @Test
    void introspectionShowsFieldsAndArgumentsAsTheyStand() {
        List<String> roots = DAYS.stream()
                .map(day -> answer(day, "{__type(name: \"Query\") {fields {name args {name type {name}} type {name}}}}")
                        .replace("\"", ""))
                .toList();

        assertThat(roots.get(0)).startsWith("removed Int replaced Int arguments old Int n Int box Box");
        assertThat(roots.get(1)).startsWith("added Int replaced String arguments new Int n Float box Box");
        assertThat(roots.get(2)).startsWith("added Int arguments new Int box Box");
    }

    @Test
    void aSlipInTheSourceIsAFailure() {
        assertThatThrownBy(() -> schema(
                        "type Query {a: Int b(c: Int @addedIn(changeset: \"mya\")): Int @addedIn(changeset: \"unreleased\")}",
                        CHANGELOG.base()))
                .hasMessageContaining("mya");
        assertThatThrownBy(() -> schema("type Query {a: Int a: Float}", CHANGELOG.base()))
                .hasMessageContaining("defined twice");
        assertThatThrownBy(() -> schema("type Query {a: Int} extend type Qeury {b: Int}", CHANGELOG.base()))
                .hasMessageContaining("Qeury");
        assertThatThrownBy(() ->
                        schema("type Query {a: A} type A @removedIn(changeset: \"may\") {b: Int}", CHANGELOG.latest()))
                .isInstanceOf(SchemaProblem.class);
    }

    private static String answer(String day, String query) {
        ExecutionResult result = schema(SDL, CHANGELOG.resolve(day)).execute(Actor.ANONYMOUS, query);
        if (!result.getErrors().isEmpty()) {
            return result.isDataPresent() ? "failed" : "invalid";
        }
        return leaves(new ObjectMapper().valueToTree(result.getData())).collect(joining(" "));
    }

    private static Stream<String> leaves(JsonNode node) {
        return node.isContainerNode()
                ? node.valueStream().flatMap(VersionedSchemaTest::leaves)
                : Stream.of(node.toString());
    }

    private static TestSchema schema(String sdl, ApiVersion version) {
        String open = sdl.replaceAll(
                        "(?m)^(\\s+(added|removed|never|replaced|size|output|pet|mood|extra|cat|dog|version)\\b.*|.*box: Box.*)$",
                        "$0 @unguarded")
                .replaceAll("(String @addedIn.*) }( @unguarded)?", "$1 @unguarded }");
        return TestSchema.of(
                new VersionedSchema(CHANGELOG, version)
                        .of(Parser.parse("directive @unguarded on FIELD_DEFINITION\n" + open)),
                wiring(),
                null,
                version);
    }

    private static Wiring wiring() {
        var wiring = new Wiring();
        List.of("added", "removed", "extra").forEach(field -> wiring.query(field, call -> 1));
        List.of("size", "output", "pet")
                .forEach(field ->
                        wiring.query(field, call -> call.args().values().get("of")));
        Map.of("mood", "CALM", "cat", "Cat", "dog", "Dog")
                .forEach((field, value) -> wiring.query(field, call -> value));
        wiring.query("arguments", call -> call.args().values().toString());
        wiring.query("version", call -> call.caller().version().has(MAY) ? "after" : "before");
        wiring.query("replaced", call -> 1);
        wiring.querySince(MAY, "replaced", call -> "one");
        for (String type : List.of("Cat", "Dog", "Fish")) {
            Wiring.Fields<String> pet = wiring.type(type, String.class, type::equals);
            List.of("legs", "name", "nickname").forEach(field -> pet.property(field, any -> 1));
        }
        List.of("Mood", "Extra").forEach(type -> wiring.type(type, Object.class).property("level", any -> 1));
        return wiring;
    }
}
