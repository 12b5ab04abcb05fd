/** The use cases of products and articles. */
@NullMarked
package dev.vitrine.application.catalog;

import org.jspecify.annotations.NullMarked;
