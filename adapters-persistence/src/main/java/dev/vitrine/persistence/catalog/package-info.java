/** Products and articles in SQL. */
@NullMarked
package dev.vitrine.persistence.catalog;

import org.jspecify.annotations.NullMarked;
