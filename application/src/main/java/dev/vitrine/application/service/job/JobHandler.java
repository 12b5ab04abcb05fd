package dev.vitrine.application.service.job;

import dev.vitrine.application.spi.Job;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/** Does the jobs of one kind. A job can run twice, as when its server is killed or outlasts the lease. */
public interface JobHandler {
    Job.Kind kind();

    /** How long other servers leave a claimed job alone. */
    Duration lease();

    /** Gives the time to run the job again, or nothing if it is done. If it throws, it is tried again later. */
    Optional<Instant> run(Job job);
}
