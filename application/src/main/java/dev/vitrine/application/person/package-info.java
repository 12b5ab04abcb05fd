/** Exporting and erasing a person's data. */
@NullMarked
package dev.vitrine.application.person;

import org.jspecify.annotations.NullMarked;
