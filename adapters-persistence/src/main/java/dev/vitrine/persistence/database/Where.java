package dev.vitrine.persistence.database;

import static java.util.stream.Collectors.joining;

import dev.vitrine.domain.page.Window;
import dev.vitrine.domain.person.Person;
import dev.vitrine.domain.value.Id;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.argument.Argument;
import org.jdbi.v3.core.statement.Query;
import org.jdbi.v3.core.statement.SqlStatement;
import org.jspecify.annotations.Nullable;

/** A WHERE clause with its bound values. User input is always bound, and never becomes part of the SQL. */
public final class Where {
    private final StringJoiner conditions = new StringJoiner(" AND ", " WHERE ", " ").setEmptyValue(" ");
    private final List<Object> values = new ArrayList<>();

    /** Adds a condition that has one {@code ?} for each value. A value is a string or an enum. */
    public Where and(String condition, Object... conditionValues) {
        conditions.add(condition);
        values.addAll(List.of(conditionValues));
        return this;
    }

    /** Adds nothing when the value is null. */
    public Where andIfGiven(String condition, @Nullable Object value) {
        return value == null ? this : and(condition, value);
    }

    /** Returns clauses that match a person by person_id or person_email. They are separate as an OR would use no index. */
    public static Stream<Where> ownedBy(Person person) {
        return Stream.concat(
                Stream.of(new Where().andAnyOf("person_id = %s", person.authorIds())),
                Stream.ofNullable(person.emailDigest()).map(email -> new Where().and("person_email = ?", email.hex())));
    }

    public Where copy() {
        var copy = new Where();
        copy.conditions.merge(conditions);
        copy.values.addAll(values);
        return copy;
    }

    /** Binds the values to a statement that was assembled from several clauses. */
    public static Query query(Handle handle, String sql, List<Object> values) {
        var all = new Where();
        all.values.addAll(values);
        return all.bound(handle.createQuery(sql));
    }

    /** Requires the SQL expression {@code text} to contain every word. */
    public Where andWords(String text, List<String> words) {
        words.forEach(word -> and(text + " LIKE ? ESCAPE '!'", "%" + literal(word) + "%"));
        return this;
    }

    /** Escapes text for use in a LIKE pattern that has {@code ESCAPE '!'}. */
    public static String literal(String text) {
        return text.replaceAll("[!%_]", "!$0");
    }

    public List<Object> values() {
        return values;
    }

    public Query select(Handle handle, String select) {
        return select(handle, select, "");
    }

    public Query select(Handle handle, String select, String ending) {
        return bound(handle.createQuery(select + conditions + ending));
    }

    public int update(Handle handle, String update) {
        return bound(handle.createUpdate(update + conditions)).execute();
    }

    public int delete(Handle handle, String table) {
        return update(handle, "DELETE FROM " + table);
    }

    /** Completes a SELECT with this clause and the rows of one page. */
    public Query page(Handle handle, String select, String orderBy, Window<?> window) {
        return bound(handle.createQuery(page(select, orderBy, window)));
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

    /**
     * Adds an equality on the first column of the index that orders the page; does nothing if the value is null. With a
     * plain {@code =}, PostgreSQL may scan the primary key instead, and read any number of unrelated rows.
     */
    public Where andLeading(String column, @Nullable Object value) {
        return value == null ? this : and(column + " BETWEEN ? AND ?", value, value);
    }

    public Where andOneOf(String column, Collection<? extends Id> ids) {
        return andAnyOf(column + " = %s", ids.stream().map(Id::value).toList());
    }

    /** Adds a condition in which {@code %s} stands for the comparison with the values. */
    public Where andAnyOf(String condition, Collection<String> texts) {
        if (texts.isEmpty()) {
            return and("FALSE");
        }
        if (texts.size() == 1) {
            return and(condition.formatted("?"), texts.iterator().next());
        }
        return and(condition.formatted("ANY(?)"), array(texts));
    }

    /** The value for {@code ANY(?)}. */
    public static Argument array(Collection<String> texts) {
        String[] array = texts.toArray(String[]::new);
        return (position, statement, context) -> statement.setObject(position, array);
    }

    /** Binds values directly, since Jdbi's search for an argument factory takes as long as a small query. */
    private <S extends SqlStatement<S>> S bound(S statement) {
        for (int i = 0; i < values.size(); i++) {
            Object value = values.get(i);
            statement.bind(
                    i,
                    value instanceof Argument argument
                            ? argument
                            : (position, jdbc, context) -> jdbc.setString(position, value.toString()));
        }
        return statement;
    }
}
