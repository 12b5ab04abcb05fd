/** Dated versions of the APIs, and the changesets that they are made of. */
@NullMarked
package dev.vitrine.application.version;

import org.jspecify.annotations.NullMarked;
