/** The state of imports in SQL. */
@NullMarked
package dev.vitrine.persistence.imports;

import org.jspecify.annotations.NullMarked;
