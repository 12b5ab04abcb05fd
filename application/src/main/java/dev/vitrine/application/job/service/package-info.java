/** Runs queued work, with leases and retries. */
@NullMarked
package dev.vitrine.application.job.service;

import org.jspecify.annotations.NullMarked;
