/** What imports need: CSV files, and a place for their progress. */
@NullMarked
package dev.vitrine.application.imports.spi;

import org.jspecify.annotations.NullMarked;
