package dev.vitrine.application.memory;

import static java.util.Comparator.comparing;

import dev.vitrine.application.spi.Job;
import dev.vitrine.application.spi.JobQueue;
import java.time.Instant;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;

final class MemoryJobs implements JobQueue {
    private final NavigableMap<String, Queued> rows;

    MemoryJobs(MemoryDatabase database) {
        rows = database.table();
    }

    @Override
    public void add(Job.Kind kind, String key, Instant dueAt) {
        rows.merge(
                kind + key,
                new Queued(new Job(kind, key, 0), dueAt),
                (old, given) -> old.job().attempts() == 0 && dueAt.isBefore(old.dueAt()) ? given : old);
    }

    @Override
    public Optional<Job> nextDue(Job.Kind kind, Instant now) {
        return rows.values().stream()
                .filter(row -> row.job().kind() == kind && !row.dueAt().isAfter(now))
                .min(comparing(Queued::dueAt))
                .map(row -> new Job(kind, row.job().key(), row.job().attempts() + 1));
    }

    @Override
    public boolean claim(Job job, Instant now, Instant leaseEnd) {
        return replace(job, job.attempts() - 1, new Queued(job, leaseEnd));
    }

    @Override
    public void reschedule(Job job, Instant dueAt, boolean succeeded) {
        replace(job, job.attempts(), new Queued(new Job(job.kind(), job.key(), succeeded ? 0 : job.attempts()), dueAt));
    }

    @Override
    public void remove(Job job) {
        rows.remove(job.kind() + job.key());
    }

    @Override
    public List<String> keysOf(Job.Kind kind) {
        return rows.values().stream()
                .map(Queued::job)
                .filter(job -> job.kind() == kind)
                .map(Job::key)
                .toList();
    }

    private boolean replace(Job job, int expectedAttempts, Queued next) {
        Queued row = rows.get(job.kind() + job.key());
        return row != null
                && row.job().attempts() == expectedAttempts
                && rows.replace(job.kind() + job.key(), row, next);
    }

    private record Queued(Job job, Instant dueAt) {}
}
