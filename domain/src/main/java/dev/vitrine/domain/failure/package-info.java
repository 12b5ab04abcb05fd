/** The vocabulary in which the core says no. */
@NullMarked
package dev.vitrine.domain.failure;

import org.jspecify.annotations.NullMarked;
