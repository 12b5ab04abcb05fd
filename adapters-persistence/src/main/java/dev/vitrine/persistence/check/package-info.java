/** Finds and repairs stored data that contradicts itself. */
@NullMarked
package dev.vitrine.persistence.check;

import org.jspecify.annotations.NullMarked;
