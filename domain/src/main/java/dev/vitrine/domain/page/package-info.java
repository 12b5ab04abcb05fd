/** Keyset pagination. */
@NullMarked
package dev.vitrine.domain.page;

import org.jspecify.annotations.NullMarked;
