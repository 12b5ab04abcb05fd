/** What an image file is, and what its headers say. */
@NullMarked
package dev.vitrine.media.file;

import org.jspecify.annotations.NullMarked;
