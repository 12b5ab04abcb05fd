/** Comments with their photos, votes and reports in SQL. */
@NullMarked
package dev.vitrine.persistence.comment;

import org.jspecify.annotations.NullMarked;
