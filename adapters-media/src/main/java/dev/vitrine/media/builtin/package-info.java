/** The image engine that needs nothing installed. */
@NullMarked
package dev.vitrine.media.builtin;

import org.jspecify.annotations.NullMarked;
