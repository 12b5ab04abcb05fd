package dev.vitrine.graphql.schema;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.vitrine.application.service.access.AccessService;
import dev.vitrine.application.service.runner.Authorizer;
import dev.vitrine.application.version.Changesets;
import dev.vitrine.domain.access.Actor;
import dev.vitrine.domain.comment.Author;
import dev.vitrine.domain.policy.StandardAbilities;
import graphql.parser.Parser;
import java.time.Clock;
import java.time.Duration;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SchemaAssemblerTest {
    private static final String DIRECTIVES = """
            directive @unguarded on FIELD_DEFINITION
            directive @authorize(ability: String!, quiet: Boolean) on FIELD_DEFINITION | OBJECT | ARGUMENT_DEFINITION | INPUT_FIELD_DEFINITION
            """;
    private static final String GUARDED = """
            type Query {
              find(email: String @authorize(ability: "IMPORT"), boxes: [Box]): Int @unguarded
              author: Author @unguarded
            }
            input Box { plain: Int  lid: Lid }
            input Lid { secret: Int @authorize(ability: "IMPORT") }
            type Author @authorize(ability: "IMPORT") { name: String }""";

    private final Wiring wiring = new Wiring();

    @BeforeEach
    void wire() {
        wiring.query("find", call -> 1);
        wiring.query("author", call -> new Author("ada", "Ada", "ada@example.com"));
        wiring.type("Author", Author.class).components("name");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {find}                                      | true
            {find(email: null, boxes: [{plain: 1, lid: {}}])} | true
            {find(email: "a")}                          | false
            {find(boxes: [{plain: 1}, {lid: {secret: null}}])} | false
            {author {name}}                             | false
            """)
    void authorizeWorksOnAnArgumentAnInputFieldAndAType(String query, boolean forAnyone) {
        TestSchema schema = assemble(GUARDED);

        assertThat(schema.execute(Actor.ANONYMOUS, query).getErrors().isEmpty()).isEqualTo(forAnyone);
        assertThat(schema.execute(Actor.OPERATOR, query).getErrors()).isEmpty();
    }

    @Test
    void aTypeThatIsWiredInTwoPlacesStopsTheStart() {
        assertThatThrownBy(() -> wiring.type("Author", Author.class)).hasMessageContaining("wired in two places");
    }

    @Test
    void aFieldThatIsNotWiredStopsTheStartEvenIfTheModelHasIt() {
        assertThatThrownBy(() -> assemble(GUARDED.replace("name: String", "name: String email: String")))
                .hasMessageContaining("Author.email has no resolver");
    }

    @Test
    void aResolverForNoFieldStopsTheStart() {
        assemble(GUARDED);
        assertThatThrownBy(wiring::requireAllUsed).hasMessageContaining("PageInfo.endCursor");
    }

    @Test
    void aRootFieldWithNoRuleStopsTheStart() {
        assertThatThrownBy(() -> assemble("type Query { find: Int }"))
                .hasMessageContaining("find needs @authorize or @unguarded");
    }

    private TestSchema assemble(String sdl) {
        var access = new AccessService(
                new Authorizer(new StandardAbilities(Duration.ZERO), Clock.systemUTC()), null, null, null, null);
        return TestSchema.of(Parser.parse(DIRECTIVES + sdl), wiring, access, Changesets.CHANGELOG.base());
    }
}
