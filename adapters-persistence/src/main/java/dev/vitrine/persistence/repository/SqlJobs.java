package dev.vitrine.persistence.repository;

import dev.vitrine.application.spi.Job;
import dev.vitrine.application.spi.JobQueue;
import dev.vitrine.persistence.database.Database;
import dev.vitrine.persistence.database.SqlTimes;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** The tables job and job_pause. A claimed job is one whose due time has been moved to the end of its lease. */
public record SqlJobs(Database database) implements JobQueue {
    private static final String THE_JOB = " WHERE kind = ? AND job_key = ?";
    private static final String THE_CLAIM = THE_JOB + " AND claim_id = ?";
    private static final String IN_ORDER = " ORDER BY destination, due_at, job_key LIMIT ";

    @Override
    public void schedule(Job job, Instant dueAt) {
        Object[] values = {dueAt, job.destination(), job.kind().name(), job.key()};
        // The loop repeats only if another transaction removes the job between the two statements.
        boolean saved = false;
        while (!saved) {
            saved = change(
                            "INSERT INTO job (due_at, destination, kind, job_key, attempts) VALUES (?, ?, ?, ?, 0) ON CONFLICT DO NOTHING",
                            values)
                    || change(
                            "UPDATE job SET due_at = ?, destination = ?, attempts = 0, claim_id = NULL" + THE_JOB,
                            values);
        }
    }

    @Override
    public void remove(Job job) {
        change("DELETE FROM job" + THE_JOB, job.kind().name(), job.key());
    }

    @Override
    public void pause(String destination, Instant until) {
        change("INSERT INTO job_pause (ends_at, destination) VALUES (?, ?) ON CONFLICT DO NOTHING", until, destination);
        change("UPDATE job_pause SET ends_at = ? WHERE destination = ? AND ends_at < ?", until, destination, until);
    }

    @Override
    public void resume(String destination) {
        change("DELETE FROM job_pause WHERE destination = ?", destination);
    }

    /** Reads only the first job of each destination, so a long backlog costs nothing here. */
    @Override
    public List<String> destinationsWithDueJobs(Instant now) {
        return database.poll(sql -> {
            var due = new ArrayList<String>();
            for (Claim first = firstFrom(sql, "");
                    first != null;
                    first = firstFrom(sql, first.job().destination() + " ")) {
                if (!first.wasDueAt().isAfter(now) && !isPaused(sql, first.job().destination(), now)) {
                    due.add(first.job().destination());
                }
            }
            return due;
        });
    }

    @Override
    public List<Claim> claim(String destination, int limit, Instant now, Instant leaseEnd) {
        String id = UUID.randomUUID().toString();
        return database.write(sql -> sql
                .select(
                        "SELECT * FROM job WHERE destination = ? AND due_at <= ?" + IN_ORDER
                                + (isPaused(sql, destination, now) ? "0" : limit),
                        destination,
                        now)
                .map((row, context) -> read(row, id))
                .list()
                .stream()
                .filter(claim -> change(
                        "UPDATE job SET due_at = ?, claim_id = ?" + THE_JOB + " AND due_at = ?",
                        leaseEnd,
                        id,
                        claim.job().kind().name(),
                        claim.job().key(),
                        claim.wasDueAt()))
                .toList());
    }

    @Override
    public void renew(Claim claim, Instant leaseEnd) {
        change(
                "UPDATE job SET due_at = ?" + THE_CLAIM,
                leaseEnd,
                claim.job().kind().name(),
                claim.job().key(),
                claim.id());
    }

    @Override
    public boolean release(Claim claim, @Nullable Instant dueAt, int failures) {
        String kind = claim.job().kind().name();
        String key = claim.job().key();
        return dueAt == null
                ? change("DELETE FROM job" + THE_CLAIM, kind, key, claim.id())
                : change(
                        "UPDATE job SET due_at = ?, attempts = ?, claim_id = NULL" + THE_CLAIM,
                        dueAt,
                        failures,
                        kind,
                        key,
                        claim.id());
    }

    @Override
    public List<String> keysOf(Job.Kind kind) {
        return database.read(sql -> sql.select("SELECT job_key FROM job WHERE kind = ? ORDER BY job_key", kind.name())
                .mapTo(String.class)
                .list());
    }

    @Override
    public int countDue(Job.Kind kind, Instant now) {
        return database.poll(
                sql -> sql.select("""
                SELECT count(*) FROM job WHERE kind = ? AND due_at <= ?
                AND destination NOT IN (SELECT destination FROM job_pause WHERE ends_at > ?)
                """, kind.name(), now, now).mapTo(int.class).one());
    }

    private boolean change(String statement, Object... values) {
        return database.write(sql -> sql.execute(statement, values)) > 0;
    }

    private static @Nullable Claim firstFrom(Handle sql, String destination) {
        return sql.select("SELECT * FROM job WHERE destination >= ?" + IN_ORDER + 1, destination)
                .map((row, context) -> read(row, ""))
                .findOne()
                .orElse(null);
    }

    private static boolean isPaused(Handle sql, String destination, Instant now) {
        return sql.select("SELECT 1 FROM job_pause WHERE destination = ? AND ends_at > ?", destination, now)
                .mapTo(int.class)
                .findOne()
                .isPresent();
    }

    private static Claim read(ResultSet row, String claimId) throws SQLException {
        var job = new Job(
                Job.Kind.valueOf(row.getString("kind")), row.getString("job_key"), row.getString("destination"));
        return new Claim(claimId, job, SqlTimes.read(row, "due_at"), row.getInt("attempts"));
    }
}
