/** Finds and removes the traces of a person in logs. */
@NullMarked
package dev.vitrine.application.person.spi;

import org.jspecify.annotations.NullMarked;
