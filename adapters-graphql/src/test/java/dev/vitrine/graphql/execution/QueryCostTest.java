package dev.vitrine.graphql.execution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.vitrine.application.version.Changesets;
import graphql.language.Document;
import graphql.language.OperationDefinition;
import graphql.parser.Parser;
import graphql.schema.GraphQLSchema;
import graphql.schema.idl.SchemaParser;
import graphql.schema.idl.UnExecutableSchemaGenerator;
import java.util.Collections;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QueryCostTest {
    private static final GraphQLSchema SCHEMA =
            UnExecutableSchemaGenerator.makeUnExecutableSchema(new SchemaParser().parse("""
            directive @length(min: Int, max: Int) on ARGUMENT_DEFINITION | INPUT_FIELD_DEFINITION
            type Query { find(boxes: [Box], pair: [Int] @length(min: 2, max: 3)): Int, page(first: Int): Page }
            type Page { hasNext: Boolean, nodes: [Item] }
            type Item { id: ID, page(first: Int): Page }
            input Box { inner: Box, tags: [Int] }
            """));

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            boxes: [{inner: {tags: $many}}] | TOO_MANY_ITEMS, field=boxes.inner.tags
            pair: [1, 2, 3, 4]              | TOO_MANY_ITEMS, field=pair
            pair: 1                         | TOO_FEW_ITEMS, field=pair
            """)
    void aListIsHeldToItsLengthHoweverDeepItLies(String argument, String failure) {
        assertThatThrownBy(() -> sizeOf("query($many: [Int]) {find(" + argument + ")}", "2026-12-17"))
                .hasMessageContaining(failure);
    }

    @ParameterizedTest
    @CsvSource({"2026-12-17, 2", "2026-12-18, 2", "2026-12-20, 51"})
    void aPageWhoseItemsAreNotSelectedCostsItsSizeOnlyInNewerVersions(String version, int cost) {
        assertThat(sizeOf("{page(first: 50) {hasNext}}", version).cost()).isEqualTo(cost);
    }

    @Test
    void memoryIsReservedForAPageEvenWhereItsSizeCostsNothing() {
        String query = "{page(first: 50) {hasNext}}";

        assertThat(sizeOf(query, "2026-12-17").bytes())
                .isPositive()
                .isEqualTo(sizeOf(query, "2026-12-20").bytes());
    }

    @Test
    void nestedPagesReserveNoMoreMemoryThanARequestMayLoad() {
        String query = "{page(first: 50) {nodes {page(first: 50) {nodes {page(first: 100) {hasNext}}}}}}";

        assertThat(sizeOf(query, "2026-12-17").bytes()).isEqualTo(256 << 20);
    }

    private static QuerySize sizeOf(String query, String version) {
        Document document = Parser.parse(query);
        return QueryCost.of(
                SCHEMA,
                document,
                document.getDefinitionsOfType(OperationDefinition.class).get(0),
                Map.of("many", Collections.nCopies(101, 1)),
                Changesets.CHANGELOG.resolve(version));
    }
}
