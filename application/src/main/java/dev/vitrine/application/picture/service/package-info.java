/** Stores, renders and deletes pictures, whatever they belong to. */
@NullMarked
package dev.vitrine.application.picture.service;

import org.jspecify.annotations.NullMarked;
