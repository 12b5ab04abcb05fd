/** Where products and articles are kept. */
@NullMarked
package dev.vitrine.application.catalog.spi;

import org.jspecify.annotations.NullMarked;
