/** A product's gallery, its images, and the geometry of their renditions. */
@NullMarked
package dev.vitrine.domain.image;

import org.jspecify.annotations.NullMarked;
