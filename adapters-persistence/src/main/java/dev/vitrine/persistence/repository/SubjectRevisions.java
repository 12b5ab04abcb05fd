package dev.vitrine.persistence.repository;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.joining;

import dev.vitrine.application.call.Revision;
import dev.vitrine.domain.catalog.SubjectId;
import dev.vitrine.persistence.database.BatchedLookup;
import dev.vitrine.persistence.database.Database;
import dev.vitrine.persistence.database.Where;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLongArray;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.Query;

/**
 * Counts how often each subject has been locked, since every change to a subject, its images or its comments locks it
 * first. Servers that share a database count in the subject's row. A single server counts in memory, after the commit.
 */
public final class SubjectRevisions implements Revision {
    /** Two subjects can share a counter. A change to one then only drops the other's cached answers. */
    private static final int COUNTERS = 1 << 14;

    private final AtomicLongArray counters = new AtomicLongArray(COUNTERS);
    private final BatchedLookup<SubjectId, Long> lockCounts = new BatchedLookup<>(this::readLockCounts);
    private final Database database;

    public SubjectRevisions(Database database) {
        this.database = database;
    }

    @Override
    public String current() {
        return database.revision();
    }

    @Override
    public String of(Set<SubjectId> subjects) {
        if (database.isShared()) {
            Map<SubjectId, Long> counts = lockCounts.find(subjects);
            return subjects.stream()
                    .sorted(comparing(SubjectId::value))
                    .map(id -> String.valueOf(counts.get(id)))
                    .collect(joining(" "));
        }
        long sum = 0;
        for (SubjectId subject : subjects) {
            sum += counters.get(counterOf(subject));
        }
        return Long.toString(sum);
    }

    /** Locks the subject's row, and gives the query that reads it. */
    Query lock(Handle sql, SubjectId id) {
        Where row = new Where().and("s.id = ?", id.value()).and(SubjectRows.EXISTS);
        if (database.isShared()) {
            return row.select(
                    sql, "UPDATE subject s SET lock_count = lock_count + 1", "RETURNING " + SubjectRows.COLUMNS);
        }
        database.afterCommit(() -> counters.incrementAndGet(counterOf(id)));
        return row.select(sql, "SELECT " + SubjectRows.COLUMNS + " FROM subject s", "FOR UPDATE");
    }

    private Map<SubjectId, Long> readLockCounts(Set<SubjectId> subjects) {
        return database.read(sql -> new Where()
                .andOneOf("id", subjects)
                .select(sql, "SELECT id, lock_count FROM subject")
                .map((row, context) -> Map.entry(SubjectId.of(row.getString(1)), row.getLong(2)))
                .collectToMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    private static int counterOf(SubjectId subject) {
        return Math.floorMod(subject.value().hashCode(), COUNTERS);
    }
}
