/** Reads and writes CSV files. */
@NullMarked
package dev.vitrine.media.csv;

import org.jspecify.annotations.NullMarked;
