package dev.vitrine.application.memory;

import static java.util.Comparator.comparing;

import dev.vitrine.application.call.Revision;
import dev.vitrine.application.spi.Transactions;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.page.Page;
import dev.vitrine.domain.page.Window;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Tables as sorted maps of immutable values. A transaction rolls back by putting copies back. */
public final class MemoryDatabase implements Transactions, Revision {
    private final List<NavigableMap<String, Object>> tables = new ArrayList<>();
    private boolean inTransaction;
    private long commits;
    private long failAt = -1;

    /** After so many more commits, one transaction finds the storage down. */
    public synchronized void failAfter(int moreCommits) {
        failAt = commits + moreCommits;
    }

    @SuppressWarnings("unchecked")
    <V> NavigableMap<String, V> table() {
        var table = new ConcurrentSkipListMap<String, Object>();
        tables.add(table);
        return (NavigableMap<String, V>) table;
    }

    @Override
    public synchronized <T> T run(Supplier<T> work) {
        if (inTransaction) {
            throw new IllegalStateException("Transactions do not nest");
        }
        if (commits == failAt) {
            failAt = -1;
            throw Reason.STORAGE_UNAVAILABLE.with().refusal();
        }
        List<Map<String, Object>> before =
                tables.stream().<Map<String, Object>>map(TreeMap::new).toList();
        inTransaction = true;
        try {
            T value = work.get();
            commits++;
            return value;
        } catch (RuntimeException failure) {
            for (int i = 0; i < tables.size(); i++) {
                tables.get(i).clear();
                tables.get(i).putAll(before.get(i));
            }
            throw failure;
        } finally {
            inTransaction = false;
        }
    }

    @Override
    public void lock(String name) {}

    @Override
    public boolean tryLock(String name) {
        return true;
    }

    @Override
    public synchronized String current() {
        return Long.toString(commits);
    }

    static <T> Page<T> pageOf(Stream<T> rows, Window<T> window, boolean descending) {
        Comparator<String> order = descending ? Comparator.reverseOrder() : Comparator.naturalOrder();
        Function<T, String> key = window.order().key();
        return window.pageOf(rows.filter(
                        row -> window.afterKey() == null || order.compare(key.apply(row), window.afterKey()) > 0)
                .sorted(comparing(key, order))
                .limit(window.rowsToFetch())
                .toList());
    }

    /** True if the condition is null or equal to the value. */
    static boolean passes(Object condition, Object value) {
        return condition == null || condition.equals(value);
    }
}
