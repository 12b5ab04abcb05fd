/** Health checks, metrics and the request log. */
@NullMarked
package dev.vitrine.bootstrap.monitoring;

import org.jspecify.annotations.NullMarked;
