/** What images need from the outside: rows, blobs, a decoder and a downloader. */
@NullMarked
package dev.vitrine.application.image.spi;

import org.jspecify.annotations.NullMarked;
