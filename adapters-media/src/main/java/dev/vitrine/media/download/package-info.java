/** Fetching images by URL without letting callers reach the server's own network. */
@NullMarked
package dev.vitrine.media.download;

import org.jspecify.annotations.NullMarked;
