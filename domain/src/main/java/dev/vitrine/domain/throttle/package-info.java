/** Limits on how often an actor may do something. */
@NullMarked
package dev.vitrine.domain.throttle;

import org.jspecify.annotations.NullMarked;
