/** API keys, idempotency records and throttle usage in SQL. */
@NullMarked
package dev.vitrine.persistence.access;

import org.jspecify.annotations.NullMarked;
