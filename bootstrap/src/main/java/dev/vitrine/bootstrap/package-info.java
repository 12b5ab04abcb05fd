/** The composition root: everything is wired here, by hand. */
@NullMarked
package dev.vitrine.bootstrap;

import org.jspecify.annotations.NullMarked;
