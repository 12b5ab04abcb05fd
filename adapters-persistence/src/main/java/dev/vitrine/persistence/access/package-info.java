/** API keys and throttle usage in SQL. */
@NullMarked
package dev.vitrine.persistence.access;

import org.jspecify.annotations.NullMarked;
