/** Exports and erases the data of one person. */
@NullMarked
package dev.vitrine.application.service.person;

import org.jspecify.annotations.NullMarked;
