/** Stars, and the running totals of a subject's comments. */
@NullMarked
package dev.vitrine.domain.rating;

import org.jspecify.annotations.NullMarked;
