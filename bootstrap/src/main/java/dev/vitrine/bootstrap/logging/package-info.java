/** The log's destination and form. */
@NullMarked
package dev.vitrine.bootstrap.logging;

import org.jspecify.annotations.NullMarked;
