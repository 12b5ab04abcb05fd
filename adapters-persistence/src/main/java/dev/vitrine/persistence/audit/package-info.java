/** The audit log in SQL. */
@NullMarked
package dev.vitrine.persistence.audit;

import org.jspecify.annotations.NullMarked;
