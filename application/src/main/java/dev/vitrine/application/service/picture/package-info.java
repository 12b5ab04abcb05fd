/** Stores, renders and deletes pictures, whatever they belong to. */
@NullMarked
package dev.vitrine.application.service.picture;

import org.jspecify.annotations.NullMarked;
