/** Reads CSV as spreadsheets save it, whatever its columns. */
@NullMarked
package dev.vitrine.integration.csv;

import org.jspecify.annotations.NullMarked;
