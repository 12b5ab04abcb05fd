/** What is known of authors apart from their comments. */
@NullMarked
package dev.vitrine.application.author.spi;

import org.jspecify.annotations.NullMarked;
