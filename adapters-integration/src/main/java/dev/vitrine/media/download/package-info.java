/** Which addresses may be connected to. The package keeps the name under which {@code Settings} released it. */
@NullMarked
package dev.vitrine.media.download;

import org.jspecify.annotations.NullMarked;
