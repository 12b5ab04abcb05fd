/** Serves the console and the API explorers. */
@NullMarked
package dev.vitrine.bootstrap.console;

import org.jspecify.annotations.NullMarked;
