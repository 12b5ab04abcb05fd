/** The outcomes of writes that were made with an idempotency key. */
@NullMarked
package dev.vitrine.persistence.retry;

import org.jspecify.annotations.NullMarked;
