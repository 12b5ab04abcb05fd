/** The queue of work that outlives a request. */
@NullMarked
package dev.vitrine.application.job.spi;

import org.jspecify.annotations.NullMarked;
