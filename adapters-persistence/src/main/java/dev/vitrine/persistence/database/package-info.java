/** Connections, transactions, durability and migrations. */
@NullMarked
package dev.vitrine.persistence.database;

import org.jspecify.annotations.NullMarked;
