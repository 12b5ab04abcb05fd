package dev.vitrine.persistence.database;

import static java.util.stream.Collectors.joining;

import dev.vitrine.domain.page.Window;
import dev.vitrine.domain.value.Id;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.Query;
import org.jspecify.annotations.Nullable;

/** A WHERE clause with its values. Users' text only ever goes in as a value. */
public final class Where {
    private final StringJoiner conditions = new StringJoiner(" AND ", " WHERE ", " ").setEmptyValue(" ");
    private final List<Object> values = new ArrayList<>();

    /** The condition has a question mark for each value. */
    public Where and(String condition, Object... conditionValues) {
        conditions.add(condition);
        values.addAll(List.of(conditionValues));
        return this;
    }

    /** Adds nothing when the value is null. */
    public Where andIfGiven(String condition, @Nullable Object value) {
        return value == null ? this : and(condition, value);
    }

    public List<Object> values() {
        return values;
    }

    /** Completes a SELECT with this clause and the rows of one page. */
    public Query page(Handle handle, String select, String orderBy, Window<?> window) {
        return handle.select(page(select, orderBy, window), values.toArray());
    }

    public String page(String select, String orderBy, Window<?> window) {
        return select + conditions + "ORDER BY " + orderBy + " LIMIT " + window.rowsToFetch();
    }

    /** A condition that the column holds one of the constants. */
    public static String oneOf(String column, Set<? extends Enum<?>> constants) {
        return constants.isEmpty()
                ? "FALSE"
                : constants.stream()
                        .map(constant -> "'" + constant.name() + "'")
                        .sorted()
                        .collect(joining(", ", column + " IN (", ")"));
    }

    /** The value for {@code = ANY(?)}. */
    public static String[] array(Collection<? extends Id> ids) {
        return ids.stream().map(Id::value).toArray(String[]::new);
    }
}
