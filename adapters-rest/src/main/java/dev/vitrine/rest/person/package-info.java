/** The routes of purchases, and of exporting and erasing a person. */
@NullMarked
package dev.vitrine.rest.person;

import org.jspecify.annotations.NullMarked;
