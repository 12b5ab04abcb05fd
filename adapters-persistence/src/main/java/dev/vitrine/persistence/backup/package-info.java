/** Backup and restore of a whole installation, between any kinds of storage. */
@NullMarked
package dev.vitrine.persistence.backup;

import org.jspecify.annotations.NullMarked;
