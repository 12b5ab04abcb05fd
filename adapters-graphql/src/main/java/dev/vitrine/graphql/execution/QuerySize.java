package dev.vitrine.graphql.execution;

import dev.vitrine.domain.failure.Reason;
import graphql.language.Field;

/**
 * How much a selection asks for. Sums are doubles, so no query can make them wrap around.
 *
 * @param mutations the fields at the selection's own level, which count only in a mutation
 * @param cost the number of values that the answer may hold; in newer versions, a page counts at least its size
 * @param bytes about the most memory that the loaded rows may take
 */
public record QuerySize(double mutations, int depth, double aliases, double cost, double bytes) {
    public static final QuerySize NOTHING = new QuerySize(0, 0, 0, 0, 0);
    static final int MAX_COST = 200_000;

    private static final int MAX_DEPTH = 25;
    private static final int MAX_ALIASES = 250;
    private static final int MAX_MUTATIONS = 25;

    /**
     * A request is stopped once it has loaded 60,000 rows or 24 million characters, and those take less memory than
     * this. Reserving more for nested pages that are mostly empty would only keep other requests waiting.
     */
    private static final int MAX_BYTES = 256 << 20;

    public QuerySize {
        bytes = Math.min(bytes, MAX_BYTES);
    }

    public QuerySize plus(QuerySize sibling) {
        return new QuerySize(
                mutations + sibling.mutations,
                Math.max(depth, sibling.depth),
                aliases + sibling.aliases,
                cost + sibling.cost,
                bytes + sibling.bytes);
    }

    public void enforce() {
        within(mutations, MAX_MUTATIONS, Reason.TOO_MANY_MUTATIONS);
        within(depth, MAX_DEPTH, Reason.QUERY_TOO_DEEP);
        within(aliases, MAX_ALIASES, Reason.TOO_MANY_ALIASES);
        within(cost, MAX_COST, Reason.QUERY_TOO_COSTLY);
    }

    /** A field that holds this selection so many times. */
    QuerySize under(Field field, int times) {
        return new QuerySize(
                1, depth + 1, aliases + (field.getAlias() == null ? 0 : 1), 1 + times * cost, times * bytes);
    }

    /** The same field, if it loads so many rows whatever is selected of them. */
    QuerySize loading(int rows, int bytesEach) {
        return new QuerySize(mutations, depth, aliases, cost, bytes + (double) rows * bytesEach);
    }

    QuerySize costingAtLeast(int least) {
        return new QuerySize(mutations, depth, aliases, Math.max(cost, least), bytes);
    }

    QuerySize asQuery() {
        return new QuerySize(0, depth, aliases, cost, bytes);
    }

    private static void within(double amount, int limit, Reason otherwise) {
        if (amount > limit) {
            throw otherwise.with((long) amount, limit).refusal();
        }
    }
}
