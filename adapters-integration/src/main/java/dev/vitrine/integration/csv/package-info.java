/** Reads CSV in the forms that spreadsheets save. It knows nothing about particular columns. */
@NullMarked
package dev.vitrine.integration.csv;

import org.jspecify.annotations.NullMarked;
