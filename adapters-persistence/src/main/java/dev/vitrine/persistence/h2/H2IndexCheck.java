package dev.vitrine.persistence.h2;

import dev.vitrine.persistence.database.IndexFault;
import java.sql.Connection;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.h2.engine.SessionLocal;
import org.h2.mvstore.MVMap;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.RootReference;
import org.h2.mvstore.db.MVPrimaryIndex;
import org.h2.mvstore.db.MVSecondaryIndex;
import org.h2.result.SearchRow;
import org.h2.table.Table;
import org.h2.value.Value;
import org.h2.value.ValueNull;
import org.h2.value.VersionedValue;
import org.jspecify.annotations.Nullable;

/**
 * Compares an H2 table with its indexes. It uses H2's internals, because SQL cannot see a row that an interrupted
 * transaction left locked. The table is assumed correct, and a repair keeps every row that a reader could have seen.
 */
final class H2IndexCheck {
    private final String table;
    private final MVMap<Long, VersionedValue<SearchRow>> rows;
    private final RootReference<Long, VersionedValue<SearchRow>> rowsThen;
    private final Map<MVSecondaryIndex, RootReference<SearchRow, VersionedValue<Value>>> indexesThen =
            new LinkedHashMap<>();
    private final MVStore.TxCounter version;
    private final List<Difference> differences = new ArrayList<>();

    /** Takes a snapshot. The caller holds the write lock, so no transaction is open. */
    private H2IndexCheck(SessionLocal session, String name) {
        Table found = session.getDatabase().getMainSchema().getTableOrView(session, name);
        table = name;
        rows = ((MVPrimaryIndex) found.getScanIndex(session)).getMVMap();
        version = rows.getStore().registerVersionUsage();
        rowsThen = rows.flushAndGetRoot();
        found.getIndexes().forEach(index -> {
            if (index instanceof MVSecondaryIndex secondary) {
                indexesThen.put(secondary, secondary.getMVMap().flushAndGetRoot());
            }
        });
    }

    /** Writers wait only if there is something to repair. */
    static List<IndexFault> run(H2Writer writer, Connection connection, String table, boolean repair) {
        Supplier<H2IndexCheck> snapshot = () -> new H2IndexCheck(H2File.sessionOf(connection), table);
        List<Difference> found = writer.write(connection, snapshot).compare();
        if (repair && !found.isEmpty()) {
            found = writer.write(connection, () -> {
                List<Difference> current = snapshot.get().compare();
                current.forEach(difference -> difference.repair().run());
                return current;
            });
        }
        return found.stream()
                .map(difference -> new IndexFault(difference.objectId(), difference.description(), repair))
                .toList();
    }

    private List<Difference> compare() {
        try {
            for (var cursor = rows.cursor(rowsThen, null, null, false); cursor.hasNext(); ) {
                checkRow(cursor.next(), cursor.getValue());
            }
            indexesThen.forEach(this::checkEntries);
            return differences;
        } finally {
            rows.getStore().deregisterVersionUsage(version);
        }
    }

    private void checkRow(long key, VersionedValue<SearchRow> stored) {
        SearchRow row = visible(stored);
        if (row == null) {
            differences.add(new Difference(table, "a lost transaction left an empty row", () -> rows.remove(key)));
            return;
        }
        String id = row.getValue(0).getString();
        if (!stored.isCommitted()) {
            differences.add(new Difference(
                    id, "a lost transaction still holds its row in " + table, () -> rows.put(key, committed(row))));
        }
        indexesThen.forEach((index, entries) -> {
            SearchRow entry = entryFor(index, key, row);
            VersionedValue<Value> present = index.getMVMap().get(entries.root, entry);
            if (present == null || !present.isCommitted()) {
                differences.add(new Difference(
                        id,
                        "it is missing from the index " + index.getName(),
                        () -> index.getMVMap().put(entry, ValueNull.INSTANCE)));
            }
        });
    }

    private void checkEntries(MVSecondaryIndex index, RootReference<SearchRow, VersionedValue<Value>> entries) {
        MVMap<SearchRow, VersionedValue<Value>> map = index.getMVMap();
        if (differences.isEmpty() && entries.root.getTotalCount() == rowsThen.root.getTotalCount()) {
            return;
        }
        for (var cursor = map.cursor(entries, null, null, false); cursor.hasNext(); ) {
            SearchRow entry = cursor.next();
            SearchRow row = visible(rows.get(rowsThen.root, entry.getKey()));
            if (row == null || map.getKeyType().compare(entry, entryFor(index, entry.getKey(), row)) != 0) {
                differences.add(new Difference(
                        index.getName(), "the index has an entry for no row of " + table, () -> map.remove(entry)));
            }
        }
    }

    /** Returns the row that a reader could see. An uncommitted row counts, as H2 reuses transaction numbers. */
    private static @Nullable SearchRow visible(@Nullable VersionedValue<SearchRow> stored) {
        if (stored == null) {
            return null;
        }
        return stored.getCommittedValue() != null ? stored.getCommittedValue() : stored.getCurrentValue();
    }

    private static SearchRow entryFor(MVSecondaryIndex index, long key, SearchRow row) {
        SearchRow entry = index.getRowFactory().createRow();
        entry.copyFrom(row);
        entry.setKey(key);
        return entry;
    }

    @SuppressWarnings("unchecked") // In H2, a plain row object also serves as its own committed version.
    private static VersionedValue<SearchRow> committed(SearchRow row) {
        return (VersionedValue<SearchRow>) (VersionedValue<?>) row;
    }

    private record Difference(String objectId, String description, Runnable repair) {}
}
