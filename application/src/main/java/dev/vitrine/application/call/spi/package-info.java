/** The outbound ports that every feature needs. */
@NullMarked
package dev.vitrine.application.call.spi;

import org.jspecify.annotations.NullMarked;
