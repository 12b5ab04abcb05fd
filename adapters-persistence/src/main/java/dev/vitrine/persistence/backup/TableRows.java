package dev.vitrine.persistence.backup;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.type.TypeReference;
import dev.vitrine.domain.value.Timestamps;
import dev.vitrine.persistence.database.JsonText;
import dev.vitrine.persistence.database.SqlTimes;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Types;
import java.time.OffsetDateTime;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.argument.Argument;
import org.jdbi.v3.core.result.ResultIterable;
import org.jdbi.v3.core.statement.PreparedBatch;
import org.jspecify.annotations.Nullable;

/** A table as lines of JSON, one object for each row, in a form that both databases read. */
record TableRows(Handle sql, String table) {
    private static final int BATCH = 500;

    void writeTo(OutputStream out) {
        rowsIn(sql).forEach(row -> {
            try {
                out.write((JsonText.write(row) + "\n").getBytes(UTF_8));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    boolean isEmpty() {
        return sql.createQuery("SELECT 1 FROM " + table + " LIMIT 1")
                .mapTo(int.class)
                .findOne()
                .isEmpty();
    }

    void readFrom(InputStream in) {
        insert(new BufferedReader(new InputStreamReader(in, UTF_8))
                .lines()
                .map(line -> JsonText.read(line, new TypeReference<Map<String, @Nullable Object>>() {})));
    }

    void copyFrom(Handle other) {
        rowsIn(other).useStream(this::insert);
    }

    private ResultIterable<Map<String, @Nullable Object>> rowsIn(Handle source) {
        return source.createQuery("SELECT * FROM " + table).setFetchSize(BATCH).map((row, context) -> valuesOf(row));
    }

    /** Column names come from the database and never from the archive, so an archive cannot inject SQL. */
    private void insert(Stream<Map<String, @Nullable Object>> rows) {
        Map<String, Integer> types = sql.createQuery("SELECT * FROM " + table + " WHERE FALSE")
                .scanResultSet((result, context) -> typesOf(result.get().getMetaData()));
        PreparedBatch batch = sql.prepareBatch("INSERT INTO %s (%s) VALUES (%s)"
                .formatted(
                        table,
                        String.join(", ", types.keySet()),
                        String.join(", ", Collections.nCopies(types.size(), "?"))));

        rows.forEach(row -> {
            batch.add(types.entrySet().stream()
                    .map(column -> argument(row.get(column.getKey()), column.getValue()))
                    .toArray());
            if (batch.size() == BATCH) {
                batch.execute();
            }
        });
        batch.execute();
    }

    private static Argument argument(@Nullable Object value, int type) {
        return (position, statement, context) -> statement.setObject(
                position, value != null && isTime(type) ? OffsetDateTime.parse(value.toString()) : value);
    }

    private static Map<String, @Nullable Object> valuesOf(ResultSet row) throws SQLException {
        var values = new LinkedHashMap<String, @Nullable Object>();
        for (Map.Entry<String, Integer> column : typesOf(row.getMetaData()).entrySet()) {
            Object value = row.getObject(column.getKey());
            values.put(
                    column.getKey(),
                    value != null && isTime(column.getValue())
                            ? Timestamps.format(SqlTimes.read(row, column.getKey()))
                            : value);
        }
        return values;
    }

    private static Map<String, Integer> typesOf(ResultSetMetaData columns) throws SQLException {
        var types = new LinkedHashMap<String, Integer>();
        for (int i = 1; i <= columns.getColumnCount(); i++) {
            types.put(columns.getColumnName(i), columns.getColumnType(i));
        }
        return types;
    }

    private static boolean isTime(int type) {
        return type == Types.TIMESTAMP || type == Types.TIMESTAMP_WITH_TIMEZONE;
    }
}
