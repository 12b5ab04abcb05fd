package dev.vitrine.graphql.execution;

import static java.util.Objects.requireNonNull;

import dev.vitrine.graphql.schema.ListLengths;
import graphql.language.Argument;
import graphql.language.ArrayValue;
import graphql.language.Field;
import graphql.language.InputValueDefinition;
import graphql.language.IntValue;
import graphql.language.NullValue;
import graphql.language.ObjectValue;
import graphql.language.OperationDefinition;
import graphql.language.Value;
import graphql.language.VariableDefinition;
import graphql.language.VariableReference;
import graphql.schema.GraphQLArgument;
import graphql.schema.GraphQLFieldDefinition;
import graphql.schema.GraphQLInputObjectField;
import graphql.schema.GraphQLInputObjectType;
import graphql.schema.GraphQLList;
import graphql.schema.GraphQLType;
import graphql.schema.GraphQLTypeUtil;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The arguments of an operation's fields, as plain values, before the engine has coerced them. */
record Arguments(OperationDefinition operation, Map<String, Object> variables) {
    /** Also refuses any list that is past its limit, however deep in an input it lies. */
    Map<String, @Nullable Object> of(Field field, GraphQLFieldDefinition definition) {
        var values = new HashMap<String, @Nullable Object>();
        for (Argument given : field.getArguments()) {
            GraphQLArgument declared = requireNonNull(definition.getArgument(given.getName()));
            Object value = plain(given.getValue());
            check(given.getName(), value, declared.getType(), requireNonNull(declared.getDefinition()));
            values.put(given.getName(), value);
        }
        return values;
    }

    private static void check(String path, @Nullable Object value, GraphQLType type, InputValueDefinition definition) {
        GraphQLType bare = GraphQLTypeUtil.unwrapNonNull(type);
        if (bare instanceof GraphQLList list && value != null) {
            List<?> items = value instanceof List<?> several ? several : List.of(value);
            ListLengths.of(definition).enforce(path.replaceFirst("^input\\.", ""), items.size());
            items.forEach(item -> check(path, item, list.getWrappedType(), definition));
        } else if (bare instanceof GraphQLInputObjectType object && value instanceof Map<?, ?> fields) {
            for (GraphQLInputObjectField field : object.getFields()) {
                check(
                        path + "." + field.getName(),
                        fields.get(field.getName()),
                        field.getType(),
                        requireNonNull(field.getDefinition()));
            }
        }
    }

    private @Nullable Object plain(@Nullable Value<?> value) {
        if (value instanceof VariableReference variable) {
            return variables.containsKey(variable.getName())
                    ? variables.get(variable.getName())
                    : plain(defaultOf(variable));
        }
        if (value instanceof ArrayValue array) {
            return array.getValues().stream().map(this::plain).toList();
        }
        if (value instanceof ObjectValue object) {
            var fields = new HashMap<String, @Nullable Object>();
            object.getObjectFields().forEach(field -> fields.put(field.getName(), plain(field.getValue())));
            return fields;
        }
        if (value instanceof IntValue number) {
            return number.getValue();
        }
        return value instanceof NullValue ? null : value;
    }

    private @Nullable Value<?> defaultOf(VariableReference variable) {
        return operation.getVariableDefinitions().stream()
                .filter(declared -> declared.getName().equals(variable.getName()))
                .findFirst()
                .map(VariableDefinition::getDefaultValue)
                .orElse(null);
    }
}
