/** The services behind images and renditions. */
@NullMarked
package dev.vitrine.application.service.image;

import org.jspecify.annotations.NullMarked;
