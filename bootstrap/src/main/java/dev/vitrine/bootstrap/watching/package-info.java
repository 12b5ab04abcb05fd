/** Health checks, metrics and the request log. */
@NullMarked
package dev.vitrine.bootstrap.watching;

import org.jspecify.annotations.NullMarked;
