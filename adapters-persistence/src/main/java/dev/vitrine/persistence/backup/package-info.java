/** Archives of a whole installation, which any other can be filled from. */
@NullMarked
package dev.vitrine.persistence.backup;

import org.jspecify.annotations.NullMarked;
