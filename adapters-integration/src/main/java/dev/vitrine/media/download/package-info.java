/** Which IP addresses may be connected to. {@code Settings} exposes this package, so its name cannot change. */
@NullMarked
package dev.vitrine.media.download;

import org.jspecify.annotations.NullMarked;
