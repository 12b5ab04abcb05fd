/** Images, and the ledger of their loose files, in SQL. */
@NullMarked
package dev.vitrine.persistence.image;

import org.jspecify.annotations.NullMarked;
