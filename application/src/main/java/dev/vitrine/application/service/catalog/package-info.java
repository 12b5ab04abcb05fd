/** The services of products and articles. */
@NullMarked
package dev.vitrine.application.service.catalog;

import org.jspecify.annotations.NullMarked;
