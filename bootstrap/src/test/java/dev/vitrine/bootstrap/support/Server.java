package dev.vitrine.bootstrap.support;

import dev.vitrine.application.spi.Job;
import dev.vitrine.bootstrap.Vitrine;
import dev.vitrine.persistence.database.Database;
import dev.vitrine.persistence.repository.SqlJobs;
import java.nio.file.Path;
import java.util.List;

/** Vitrine, running in the test's own process. */
public record Server(Installation installation, Vitrine vitrine, AdjustableClock clock)
        implements Callers, AutoCloseable {

    @Override
    public Http http() {
        return Http.to(vitrine.url());
    }

    public Database database() {
        return vitrine.stores().database();
    }

    public long statementsOf(Runnable work) {
        long before = database().statementCount();
        work.run();
        return database().statementCount() - before;
    }

    /** A sweep would add to the statements that a test counts, and empty the cache. Tests that need one call it. */
    void removeScheduledSweep() {
        database().execute(() -> new SqlJobs(database()).remove(Job.of(Job.Kind.SWEEP, "")));
    }

    /** The stored files of the image with this URL. */
    public List<Path> filesOf(String url) {
        return installation.files().stream()
                .filter(file -> url.contains(file.getParent().getFileName().toString()))
                .toList();
    }

    @Override
    public void close() {
        vitrine.close();
    }
}
