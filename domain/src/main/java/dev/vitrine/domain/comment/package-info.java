/** Comments and reviews, on products and articles alike. */
@NullMarked
package dev.vitrine.domain.comment;

import org.jspecify.annotations.NullMarked;
