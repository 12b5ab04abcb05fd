/** Where API keys are kept, and who vouches for the shop's users. */
@NullMarked
package dev.vitrine.application.access.spi;

import org.jspecify.annotations.NullMarked;
