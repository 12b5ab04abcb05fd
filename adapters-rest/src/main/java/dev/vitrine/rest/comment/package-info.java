/** Comments, votes and moderation. */
@NullMarked
package dev.vitrine.rest.comment;

import org.jspecify.annotations.NullMarked;
