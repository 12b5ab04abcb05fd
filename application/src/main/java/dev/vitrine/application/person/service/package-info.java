/** Finds, exports and erases a person's data. */
@NullMarked
package dev.vitrine.application.person.service;

import org.jspecify.annotations.NullMarked;
