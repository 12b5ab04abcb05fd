/** What browsers load: the console and the API explorers. */
@NullMarked
package dev.vitrine.web;

import org.jspecify.annotations.NullMarked;
