/** The command line. */
@NullMarked
package dev.vitrine.bootstrap.cli;

import org.jspecify.annotations.NullMarked;
