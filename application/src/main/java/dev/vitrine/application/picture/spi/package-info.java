/** What stored pictures need: files, a ledger, an engine and downloads. */
@NullMarked
package dev.vitrine.application.picture.spi;

import org.jspecify.annotations.NullMarked;
