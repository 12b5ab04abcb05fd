/** Logs, metrics and health checks. */
@NullMarked
package dev.vitrine.bootstrap.monitoring;

import org.jspecify.annotations.NullMarked;
