/** What comments need from storage. */
@NullMarked
package dev.vitrine.application.comment.spi;

import org.jspecify.annotations.NullMarked;
