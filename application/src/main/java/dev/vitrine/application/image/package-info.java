/** The use cases of product images and their renditions. */
@NullMarked
package dev.vitrine.application.image;

import org.jspecify.annotations.NullMarked;
