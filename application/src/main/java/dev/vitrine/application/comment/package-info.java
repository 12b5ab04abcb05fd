/** Comments, reviews, votes and moderation. */
@NullMarked
package dev.vitrine.application.comment;

import org.jspecify.annotations.NullMarked;
