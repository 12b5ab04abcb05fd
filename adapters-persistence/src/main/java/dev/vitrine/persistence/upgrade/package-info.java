/** Brings stored data from an earlier release up to this one. */
@NullMarked
package dev.vitrine.persistence.upgrade;

import org.jspecify.annotations.NullMarked;
