package dev.vitrine.graphql.schema;

import dev.vitrine.application.call.Content;
import dev.vitrine.domain.value.Timestamps;
import graphql.GraphQLContext;
import graphql.execution.CoercedVariables;
import graphql.language.Value;
import graphql.schema.Coercing;
import graphql.schema.CoercingParseLiteralException;
import graphql.schema.CoercingParseValueException;
import graphql.schema.CoercingSerializeException;
import graphql.schema.GraphQLScalarType;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;

/** The scalars that the SDL declares. */
final class CustomScalars {
    static final List<GraphQLScalarType> ALL = List.of(
            scalar("DateTime", time -> Timestamps.format((Instant) time)),
            scalar("JSON", value -> value),
            scalar("Upload", file -> {
                throw new CoercingSerializeException("Upload is only an input");
            }));

    private CustomScalars() {}

    /** Of the three only Upload is an input, and its only values are those that a multipart request puts there. */
    private static GraphQLScalarType scalar(String name, UnaryOperator<Object> output) {
        String refusal = "Expected a file, sent as a variable of a multipart request";
        return GraphQLScalarType.newScalar()
                .name(name)
                .coercing(new Coercing<Content, Object>() {
                    @Override
                    public Object serialize(Object value, GraphQLContext context, Locale locale) {
                        return output.apply(value);
                    }

                    @Override
                    public Content parseValue(Object input, GraphQLContext context, Locale locale) {
                        if (input instanceof Content file) {
                            return file;
                        }
                        throw new CoercingParseValueException(refusal);
                    }

                    @Override
                    public Content parseLiteral(
                            Value<?> input, CoercedVariables variables, GraphQLContext context, Locale locale) {
                        throw new CoercingParseLiteralException(refusal);
                    }
                })
                .build();
    }
}
