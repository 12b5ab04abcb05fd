package dev.vitrine.graphql.execution;

import dev.vitrine.domain.failure.Reason;
import graphql.language.Field;
import graphql.language.OperationDefinition;

/**
 * How much a selection asks for. Sums are doubles, so no query can make them wrap around.
 *
 * @param fields at the selection's own level
 * @param cost the number of values that the answer may hold
 */
record Measure(double fields, int depth, double aliases, double cost) {
    static final Measure NOTHING = new Measure(0, 0, 0, 0);
    static final int MAX_COST = 200_000;
    private static final int MAX_DEPTH = 25;
    private static final int MAX_ALIASES = 50;
    private static final int MAX_MUTATIONS = 25;

    Measure plus(Measure sibling) {
        return new Measure(
                fields + sibling.fields,
                Math.max(depth, sibling.depth),
                aliases + sibling.aliases,
                cost + sibling.cost);
    }

    /** A field that holds this selection so many times. */
    Measure under(Field field, int times) {
        return new Measure(1, depth + 1, aliases + (field.getAlias() == null ? 0 : 1), 1 + times * cost);
    }

    void enforce(OperationDefinition.Operation kind) {
        within(kind == OperationDefinition.Operation.MUTATION ? fields : 0, MAX_MUTATIONS, Reason.TOO_MANY_MUTATIONS);
        within(depth, MAX_DEPTH, Reason.QUERY_TOO_DEEP);
        within(aliases, MAX_ALIASES, Reason.TOO_MANY_ALIASES);
        within(cost, MAX_COST, Reason.QUERY_TOO_COSTLY);
    }

    private static void within(double amount, int limit, Reason otherwise) {
        if (amount > limit) {
            throw otherwise.with((long) amount, limit).refusal();
        }
    }
}
