/** The codecs of libvips, through JNA. */
@NullMarked
package dev.vitrine.media.vips;

import org.jspecify.annotations.NullMarked;
