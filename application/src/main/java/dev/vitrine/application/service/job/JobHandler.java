package dev.vitrine.application.service.job;

import dev.vitrine.application.spi.Job;

/** Runs the jobs of one kind. A job can run twice, for example when its server is killed before saving the result. */
public interface JobHandler {
    Job.Kind kind();

    /** Is called outside any transaction, and may take any time. If it throws, the job is tried again later. */
    JobResult run(Job job);
}
