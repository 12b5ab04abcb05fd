/** The shop that an installation serves. */
@NullMarked
package dev.vitrine.domain.shop;

import org.jspecify.annotations.NullMarked;
