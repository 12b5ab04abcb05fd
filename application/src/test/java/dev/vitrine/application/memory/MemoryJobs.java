package dev.vitrine.application.memory;

import static java.util.Comparator.comparing;

import dev.vitrine.application.spi.Job;
import dev.vitrine.application.spi.JobQueue;
import java.time.Instant;
import java.util.List;
import java.util.NavigableMap;
import java.util.UUID;
import java.util.stream.Stream;

final class MemoryJobs implements JobQueue {
    private final NavigableMap<String, Row> rows;
    private final NavigableMap<String, Instant> pauses;

    MemoryJobs(MemoryDatabase database) {
        rows = database.table();
        pauses = database.table();
    }

    @Override
    public void schedule(Job job, Instant dueAt) {
        rows.put(idOf(job), new Row(job, dueAt, 0, null));
    }

    @Override
    public void remove(Job job) {
        rows.remove(idOf(job));
    }

    @Override
    public void pause(String destination, Instant until) {
        pauses.merge(destination, until, (one, other) -> one.isAfter(other) ? one : other);
    }

    @Override
    public void resume(String destination) {
        pauses.remove(destination);
    }

    @Override
    public List<String> destinationsWithDueJobs(Instant now) {
        return claimable(now)
                .map(row -> row.job().destination())
                .distinct()
                .sorted()
                .toList();
    }

    @Override
    public List<Claim> claim(String destination, int limit, Instant now, Instant leaseEnd) {
        String id = UUID.randomUUID().toString();
        List<Claim> claims = claimable(now)
                .filter(row -> row.job().destination().equals(destination))
                .sorted(comparing(Row::dueAt))
                .limit(limit)
                .map(row -> new Claim(id, row.job(), row.dueAt(), row.failures()))
                .toList();
        claims.forEach(claim -> rows.put(idOf(claim.job()), new Row(claim.job(), leaseEnd, claim.failures(), id)));
        return claims;
    }

    @Override
    public void renew(Claim claim, Instant leaseEnd) {
        if (counts(claim)) {
            rows.put(idOf(claim.job()), new Row(claim.job(), leaseEnd, claim.failures(), claim.id()));
        }
    }

    @Override
    public boolean release(Claim claim, Instant dueAt, int failures) {
        boolean counts = counts(claim);
        if (counts) {
            rows.compute(
                    idOf(claim.job()), (id, row) -> dueAt == null ? null : new Row(claim.job(), dueAt, failures, null));
        }
        return counts;
    }

    @Override
    public List<String> keysOf(Job.Kind kind) {
        return rows.values().stream()
                .map(Row::job)
                .filter(job -> job.kind() == kind)
                .map(Job::key)
                .toList();
    }

    @Override
    public int countDue(Job.Kind kind, Instant now) {
        return (int) claimable(now).filter(row -> row.job().kind() == kind).count();
    }

    private Stream<Row> due(Instant now) {
        return rows.values().stream().filter(row -> !row.dueAt().isAfter(now));
    }

    private Stream<Row> claimable(Instant now) {
        return due(now).filter(row ->
                !pauses.getOrDefault(row.job().destination(), now).isAfter(now));
    }

    private boolean counts(Claim claim) {
        Row row = rows.get(idOf(claim.job()));
        return row != null && claim.id().equals(row.claimId());
    }

    private static String idOf(Job job) {
        return job.kind() + " " + job.key();
    }

    private record Row(Job job, Instant dueAt, int failures, String claimId) {}
}
