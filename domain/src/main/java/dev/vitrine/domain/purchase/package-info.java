/** Purchases, which verify reviews and let buyers write them with no account. */
@NullMarked
package dev.vitrine.domain.purchase;

import org.jspecify.annotations.NullMarked;
