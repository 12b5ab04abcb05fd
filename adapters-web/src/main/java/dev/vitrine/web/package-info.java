/** What browsers load: the console, the API explorers, the widget and the review page. */
@NullMarked
package dev.vitrine.web;

import org.jspecify.annotations.NullMarked;
