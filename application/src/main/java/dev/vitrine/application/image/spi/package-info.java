/** Where the rows of images are kept. */
@NullMarked
package dev.vitrine.application.image.spi;

import org.jspecify.annotations.NullMarked;
