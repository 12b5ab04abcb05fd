/** Identifies callers, manages API keys, and limits what a caller may send. */
@NullMarked
package dev.vitrine.application.service.access;

import org.jspecify.annotations.NullMarked;
