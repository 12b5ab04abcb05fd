/** The image engine: scaling, colour and orientation, over any set of codecs. */
@NullMarked
package dev.vitrine.media.pixels;

import org.jspecify.annotations.NullMarked;
