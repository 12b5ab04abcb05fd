package dev.vitrine.graphql.execution;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.vitrine.application.version.ApiVersion;
import dev.vitrine.application.version.Changesets;
import dev.vitrine.domain.page.PageRequest;
import graphql.language.Document;
import graphql.language.Field;
import graphql.language.FragmentDefinition;
import graphql.language.FragmentSpread;
import graphql.language.InlineFragment;
import graphql.language.OperationDefinition;
import graphql.language.Selection;
import graphql.language.SelectionSet;
import graphql.language.TypeName;
import graphql.schema.GraphQLFieldDefinition;
import graphql.schema.GraphQLFieldsContainer;
import graphql.schema.GraphQLSchema;
import graphql.schema.GraphQLType;
import graphql.schema.GraphQLTypeUtil;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Measures a valid operation before any of it runs. A fragment is walked once, however often it is spread. */
final class QueryCost {
    /** The length assumed of a list that is not a page, such as a product's images. */
    private static final int USUAL_LENGTH = 25;

    /** The size of the longest possible comment. */
    private static final int ROW_BYTES = 40_000;

    /** The estimated size of one image's row, multiplied by ten to allow for long galleries. */
    private static final int IMAGE_BYTES = 6000;

    private final Map<String, QuerySize> spreads = new HashMap<>();
    private final GraphQLSchema schema;
    private final Document document;
    private final Arguments arguments;
    private final ApiVersion version;

    private QueryCost(GraphQLSchema schema, Document document, Arguments arguments, ApiVersion version) {
        this.schema = schema;
        this.document = document;
        this.arguments = arguments;
        this.version = version;
    }

    static QuerySize of(
            GraphQLSchema schema,
            Document document,
            OperationDefinition operation,
            Map<String, Object> variables,
            ApiVersion version) {
        boolean mutation = operation.getOperation() == OperationDefinition.Operation.MUTATION;
        QuerySize measure = new QueryCost(schema, document, new Arguments(operation, variables), version)
                .measure(
                        operation.getSelectionSet(),
                        mutation ? schema.getMutationType() : schema.getQueryType(),
                        USUAL_LENGTH);
        return mutation ? measure : measure.asQuery();
    }

    private QuerySize measure(@Nullable SelectionSet selections, @Nullable GraphQLType type, int listLength) {
        QuerySize sum = QuerySize.NOTHING;
        if (selections != null) {
            for (Selection<?> selection : selections.getSelections()) {
                sum = sum.plus(measure(selection, type, listLength));
            }
        }
        return sum;
    }

    private QuerySize measure(Selection<?> selection, @Nullable GraphQLType type, int listLength) {
        if (selection instanceof InlineFragment inline) {
            TypeName condition = inline.getTypeCondition();
            return measure(inline.getSelectionSet(), condition == null ? type : typeNamed(condition), listLength);
        }
        if (selection instanceof FragmentSpread spread) {
            return measureFragment(spread.getName(), listLength);
        }
        return measureField((Field) selection, type, listLength);
    }

    private QuerySize measureFragment(String name, int listLength) {
        QuerySize known = spreads.get(name + " " + listLength);
        if (known == null) {
            FragmentDefinition fragment = document.getDefinitionsOfType(FragmentDefinition.class).stream()
                    .filter(defined -> defined.getName().equals(name))
                    .findFirst()
                    .orElseThrow();
            known = measure(fragment.getSelectionSet(), typeNamed(fragment.getTypeCondition()), listLength);
            spreads.put(name + " " + listLength, known);
        }
        return known;
    }

    /** Introspection counts as one field: the engine has its own guard against its abuse. */
    private QuerySize measureField(Field field, @Nullable GraphQLType parent, int listLength) {
        GraphQLFieldDefinition definition = parent instanceof GraphQLFieldsContainer container
                ? container.getFieldDefinition(field.getName())
                : null;
        if (definition == null) {
            return QuerySize.NOTHING.under(field, 1);
        }
        Map<String, @Nullable Object> given =
                field.getArguments().isEmpty() ? Map.of() : arguments.of(field, definition);
        Integer first = given.get("first") instanceof Number number ? Math.max(0, number.intValue()) : null;
        GraphQLType type = GraphQLTypeUtil.unwrapAll(definition.getType());
        if (GraphQLTypeUtil.isList(GraphQLTypeUtil.unwrapNonNull(definition.getType()))) {
            int length = given.get("ids") instanceof List<?> ids
                    ? ids.size()
                    : Math.min(requireNonNullElse(first, listLength), listLength);
            return measure(field.getSelectionSet(), type, USUAL_LENGTH)
                    .under(field, length)
                    .loading(definition.getArgument("first") == null ? 0 : length, IMAGE_BYTES);
        }
        if (definition.getArgument("first") == null) {
            return measure(field.getSelectionSet(), type, USUAL_LENGTH).under(field, 1);
        }
        int pageSize = Math.min(requireNonNullElse(first, PageRequest.DEFAULT_SIZE), PageRequest.MAX_SIZE);
        QuerySize page =
                measure(field.getSelectionSet(), type, pageSize).under(field, 1).loading(pageSize, ROW_BYTES);
        return version.has(Changesets.PAGES_COST_THEIR_SIZE) ? page.costingAtLeast(1 + pageSize) : page;
    }

    private @Nullable GraphQLType typeNamed(TypeName name) {
        return schema.getType(requireNonNull(name.getName()));
    }
}
