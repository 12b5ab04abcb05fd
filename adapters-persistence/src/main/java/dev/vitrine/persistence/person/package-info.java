/** Purchases, and what an erasure needs, in SQL. */
@NullMarked
package dev.vitrine.persistence.person;

import org.jspecify.annotations.NullMarked;
