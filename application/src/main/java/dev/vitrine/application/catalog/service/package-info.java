/** The service behind products and articles. */
@NullMarked
package dev.vitrine.application.catalog.service;

import org.jspecify.annotations.NullMarked;
