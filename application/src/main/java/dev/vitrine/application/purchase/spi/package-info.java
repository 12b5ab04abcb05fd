/** Stores purchases. */
@NullMarked
package dev.vitrine.application.purchase.spi;

import org.jspecify.annotations.NullMarked;
