/** Comments and votes in SQL. */
@NullMarked
package dev.vitrine.persistence.comment;

import org.jspecify.annotations.NullMarked;
