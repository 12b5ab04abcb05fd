/** The routes of images and their files. */
@NullMarked
package dev.vitrine.rest.image;

import org.jspecify.annotations.NullMarked;
