/** The use cases of the shop itself. */
@NullMarked
package dev.vitrine.application.shop;

import org.jspecify.annotations.NullMarked;
