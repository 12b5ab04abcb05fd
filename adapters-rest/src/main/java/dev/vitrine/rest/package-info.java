/** The REST API. */
@NullMarked
package dev.vitrine.rest;

import org.jspecify.annotations.NullMarked;
