/** One outbound port that was released under this name. All the others are in {@code application.spi}. */
@NullMarked
package dev.vitrine.application.access.spi;

import org.jspecify.annotations.NullMarked;
