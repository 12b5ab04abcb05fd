/** Decoded pictures, and the steps that both engines share. */
@NullMarked
package dev.vitrine.media.pixels;

import org.jspecify.annotations.NullMarked;
