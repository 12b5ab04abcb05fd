/** The JSON forms of the models, which the routes and the webhook bodies share. */
@NullMarked
package dev.vitrine.rest.json;

import org.jspecify.annotations.NullMarked;
