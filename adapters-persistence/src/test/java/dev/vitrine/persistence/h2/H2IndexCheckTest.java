package dev.vitrine.persistence.h2;

import static dev.vitrine.persistence.h2.OpenDatabase.count;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.persistence.database.Database;
import dev.vitrine.persistence.database.IndexFault;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.h2.engine.SessionLocal;
import org.h2.mvstore.MVMap;
import org.h2.mvstore.db.MVIndex;
import org.h2.value.VersionedValue;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tears a transaction as the first release could: each table and index keeps the state of a different moment. */
class H2IndexCheckTest {
    private static final List<String> CHANGES = List.of(
            "INSERT INTO item VALUES ('c', 'new')",
            "UPDATE item SET label = 'changed' WHERE id = 'a'",
            "DELETE FROM item WHERE id = 'b'");

    @TempDir
    Path folder;

    @Test
    @Tag("slow")
    void everyMixOfMomentsIsFoundAndRepairedAndNoVisibleRowIsLost() {
        try (var open = OpenDatabase.in(folder)) {
            Database database = open.database();
            for (String change : CHANGES) {
                for (int mix = 0; mix < 27; mix++) {
                    open.execute("""
                            DROP TABLE IF EXISTS item;
                            CREATE TABLE item (id VARCHAR PRIMARY KEY, label VARCHAR);
                            CREATE INDEX item_by_label ON item (label);
                            INSERT INTO item VALUES ('a', 'old'), ('b', 'old')""");
                    List<Integer> moments = List.of(mix % 3, mix / 3 % 3, mix / 9);
                    tear(database, change, moments);

                    List<IndexFault> found = database.checkIndexes("item", false);
                    assertThat(database.checkIndexes("item", true))
                            .hasSameSizeAs(found)
                            .allMatch(IndexFault::repaired);

                    int expected = change.startsWith("INSERT") && moments.get(0) > 0
                            ? 3
                            : change.startsWith("DELETE") && moments.get(0) == 2 ? 1 : 2;
                    assertThat(database.checkIndexes("item", false)).isEmpty();
                    assertThat(Stream.of("id > ''", "label > ''", "_ROWID_ > 0")
                                    .map(path -> count(database, "SELECT count(id || label) FROM item WHERE " + path)))
                            .as("%s at %s", change, moments)
                            .containsOnly(expected);
                    if (!change.startsWith("UPDATE")) {
                        assertThat(found.isEmpty())
                                .as("%s at %s", change, moments)
                                .isEqualTo(mix == 0 || mix == 26);
                    }
                    open.execute("DELETE FROM item");
                }
            }
        }
    }

    /** The moments are 0 for before the change, 1 for before its commit, and 2 for after it. */
    @SuppressWarnings("unchecked")
    private static void tear(Database database, String change, List<Integer> moments) {
        List<MVMap<Object, VersionedValue<Object>>> maps = database.read(sql -> {
            SessionLocal session = H2File.sessionOf(sql.getConnection());
            return session.getDatabase().getMainSchema().getTableOrView(session, "item").getIndexes().stream()
                    .map(index -> ((MVIndex<Object, Object>) index).getMVMap())
                    .toList();
        });
        Supplier<List<List<Map.Entry<Object, VersionedValue<Object>>>>> contents =
                () -> maps.stream().map(map -> map.entrySet().stream().toList()).toList();
        var before = contents.get();
        var during = database.run(() -> {
            database.write(sql -> sql.execute(change));
            return contents.get();
        });
        var states = List.of(before, during, contents.get());
        database.execute(() -> {
            for (int i = 0; i < maps.size(); i++) {
                MVMap<Object, VersionedValue<Object>> map = maps.get(i);
                map.clear();
                states.get(moments.get(i)).get(i).forEach(entry -> map.put(entry.getKey(), entry.getValue()));
            }
        });
    }
}
