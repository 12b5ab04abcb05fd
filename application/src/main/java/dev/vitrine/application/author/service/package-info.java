/** Keeps track of which emails authors have confirmed. */
@NullMarked
package dev.vitrine.application.author.service;

import org.jspecify.annotations.NullMarked;
