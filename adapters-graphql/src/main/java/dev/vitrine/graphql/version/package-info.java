/** Derives the SDL of each API version from the one source. */
@NullMarked
package dev.vitrine.graphql.version;

import org.jspecify.annotations.NullMarked;
