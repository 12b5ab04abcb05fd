/** The services behind images and renditions. */
@NullMarked
package dev.vitrine.application.image.service;

import org.jspecify.annotations.NullMarked;
