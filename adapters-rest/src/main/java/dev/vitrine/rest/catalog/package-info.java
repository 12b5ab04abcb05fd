/** The routes of products and articles. */
@NullMarked
package dev.vitrine.rest.catalog;

import org.jspecify.annotations.NullMarked;
