/** The codecs that need nothing installed. */
@NullMarked
package dev.vitrine.media.builtin;

import org.jspecify.annotations.NullMarked;
