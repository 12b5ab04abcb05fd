/** The queue of background work. */
@NullMarked
package dev.vitrine.persistence.job;

import org.jspecify.annotations.NullMarked;
