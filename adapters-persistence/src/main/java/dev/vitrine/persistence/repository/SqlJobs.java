package dev.vitrine.persistence.repository;

import dev.vitrine.application.spi.Job;
import dev.vitrine.application.spi.JobQueue;
import dev.vitrine.persistence.database.Database;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** The job table. A claim counts an attempt, so the count also tells whose claim is the latest. */
public record SqlJobs(Database database) implements JobQueue {
    private static final String THE_JOB = " WHERE kind = ? AND job_key = ?";

    @Override
    public void add(Job.Kind kind, String key, Instant dueAt) {
        database.write(sql -> sql.execute(
                                "INSERT INTO job (kind, job_key, due_at, attempts) VALUES (?, ?, ?, 0) ON CONFLICT DO NOTHING",
                                kind.name(),
                                key,
                                dueAt)
                        > 0
                || sql.execute(
                                "UPDATE job SET due_at = ?" + THE_JOB + " AND attempts = 0 AND due_at > ?",
                                dueAt,
                                kind.name(),
                                key,
                                dueAt)
                        > 0);
    }

    @Override
    public Optional<Job> nextDue(Job.Kind kind, Instant now) {
        return database.poll(sql -> sql.select(
                        "SELECT job_key, attempts FROM job WHERE kind = ? AND due_at <= ? ORDER BY kind, due_at LIMIT 1",
                        kind.name(),
                        now)
                .map((row, context) -> new Job(kind, row.getString(1), row.getInt(2) + 1))
                .findOne());
    }

    @Override
    public boolean claim(Job job, Instant now, Instant leaseEnd) {
        return database.write(sql -> sql.execute(
                        "UPDATE job SET due_at = ?, attempts = attempts + 1" + THE_JOB
                                + " AND attempts = ? AND due_at <= ?",
                        leaseEnd,
                        job.kind().name(),
                        job.key(),
                        job.attempts() - 1,
                        now))
                == 1;
    }

    @Override
    public void reschedule(Job job, Instant dueAt, boolean succeeded) {
        database.write(sql -> sql.execute(
                "UPDATE job SET due_at = ?, attempts = ?" + THE_JOB + " AND attempts = ?",
                dueAt,
                succeeded ? 0 : job.attempts(),
                job.kind().name(),
                job.key(),
                job.attempts()));
    }

    @Override
    public void remove(Job job) {
        database.write(
                sql -> sql.execute("DELETE FROM job" + THE_JOB, job.kind().name(), job.key()));
    }

    @Override
    public List<String> keysOf(Job.Kind kind) {
        return database.read(sql -> sql.select("SELECT job_key FROM job WHERE kind = ? ORDER BY job_key", kind.name())
                .mapTo(String.class)
                .list());
    }
}
