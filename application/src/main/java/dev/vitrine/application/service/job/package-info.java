/** Runs the work that outlives a request. */
@NullMarked
package dev.vitrine.application.service.job;

import org.jspecify.annotations.NullMarked;
