/** Writes JSON-LD. */
@NullMarked
package dev.vitrine.application.seo.service;

import org.jspecify.annotations.NullMarked;
