/** Failures put into words, in the caller's language. */
@NullMarked
package dev.vitrine.application.message;

import org.jspecify.annotations.NullMarked;
