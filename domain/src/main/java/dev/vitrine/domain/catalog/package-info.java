/** Products and articles: the subjects that images and comments belong to. */
@NullMarked
package dev.vitrine.domain.catalog;

import org.jspecify.annotations.NullMarked;
