package dev.vitrine.graphql.execution;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import graphql.language.Document;
import graphql.language.OperationDefinition;
import graphql.parser.Parser;
import graphql.schema.GraphQLSchema;
import graphql.schema.idl.SchemaParser;
import graphql.schema.idl.UnExecutableSchemaGenerator;
import java.util.Collections;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QueryCostTest {
    private static final GraphQLSchema SCHEMA =
            UnExecutableSchemaGenerator.makeUnExecutableSchema(new SchemaParser().parse("""
            directive @length(min: Int, max: Int) on ARGUMENT_DEFINITION | INPUT_FIELD_DEFINITION
            type Query { find(boxes: [Box], pair: [Int] @length(min: 2, max: 3)): Int }
            input Box { inner: Box, tags: [Int] }
            """));

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            boxes: [{inner: {tags: $many}}] | TOO_MANY_ITEMS, field=boxes.inner.tags
            pair: [1, 2, 3, 4]              | TOO_MANY_ITEMS, field=pair
            pair: 1                         | TOO_FEW_ITEMS, field=pair
            """)
    void aListIsHeldToItsLengthHoweverDeepItLies(String argument, String failure) {
        Document query = Parser.parse("query($many: [Int]) {find(" + argument + ")}");

        assertThatThrownBy(() -> QueryCost.of(
                        SCHEMA,
                        query,
                        query.getDefinitionsOfType(OperationDefinition.class).get(0),
                        Map.of("many", Collections.nCopies(101, 1))))
                .hasMessageContaining(failure);
    }
}
