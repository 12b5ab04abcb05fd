/** The repositories: one class for each outbound port, with its SQL. */
@NullMarked
package dev.vitrine.persistence.repository;

import org.jspecify.annotations.NullMarked;
