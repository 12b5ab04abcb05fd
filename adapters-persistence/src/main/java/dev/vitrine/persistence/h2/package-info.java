/** The embedded database: its write lock, its file, and the way in for commands. */
@NullMarked
package dev.vitrine.persistence.h2;

import org.jspecify.annotations.NullMarked;
