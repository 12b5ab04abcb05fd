/** Telling what a file is from its first bytes. */
@NullMarked
package dev.vitrine.media.file;

import org.jspecify.annotations.NullMarked;
