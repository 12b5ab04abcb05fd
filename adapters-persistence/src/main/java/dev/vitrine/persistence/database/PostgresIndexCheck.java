package dev.vitrine.persistence.database;

import java.util.List;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.JdbiException;
import org.jdbi.v3.core.transaction.TransactionIsolationLevel;

/** Reads a table once by a plain scan and once through each index, and compares the rows that each way gives. */
record PostgresIndexCheck(Handle sql, String table) {
    private static final String INDEXES = """
            SELECT CAST(CAST(indexrelid AS regclass) AS TEXT), indisvalid AND indisready,
                   (SELECT string_agg(pg_get_indexdef(indexrelid, n, true), ', ' ORDER BY n)
                    FROM generate_series(1, indnkeyatts) n)
            FROM pg_index JOIN pg_class ON pg_class.oid = indexrelid JOIN pg_am ON pg_am.oid = relam
            WHERE indrelid = CAST(? AS regclass) AND amname = 'btree' AND indpred IS NULL
            """;
    private static final String ROW_DIGEST = "SELECT count(*) || ' ' || coalesce(sum(hashtext(CAST(ctid AS TEXT))), 0)";

    List<IndexFault> run(boolean repair) {
        return sql.inTransaction(TransactionIsolationLevel.REPEATABLE_READ, snapshot -> damagedIndexes()).stream()
                .map(index ->
                        new IndexFault(index, "the index differs from the table " + table, repair && rebuild(index)))
                .toList();
    }

    private List<String> damagedIndexes() {
        List<Index> indexes = sql.select(INDEXES, table)
                .map((row, context) -> new Index(row.getString(1), row.getBoolean(2), row.getString(3)))
                .list();
        String rows = digestOf(table);
        List.of("seqscan", "bitmapscan", "sort").forEach(plan -> sql.execute("SET LOCAL enable_" + plan + " = off"));
        return indexes.stream()
                .filter(index -> !index.usable()
                        || !rows.equals(digestOf("(SELECT ctid FROM %s ORDER BY %s OFFSET 0) ordered"
                                .formatted(table, index.columns()))))
                .map(Index::name)
                .toList();
    }

    private String digestOf(String source) {
        return sql.createQuery(ROW_DIGEST + " FROM " + source)
                .mapTo(String.class)
                .one();
    }

    /** Rebuilds the index. Returns false if duplicate rows prevent that. */
    private boolean rebuild(String index) {
        try {
            sql.execute("REINDEX INDEX " + index);
            return true;
        } catch (JdbiException e) {
            if (SqlFailures.isDuplicate(e)) {
                return false;
            }
            throw e;
        }
    }

    private record Index(String name, boolean usable, String columns) {}
}
