/** Small values that every feature shares: ids, text, times and partial updates. */
@NullMarked
package dev.vitrine.domain.value;

import org.jspecify.annotations.NullMarked;
