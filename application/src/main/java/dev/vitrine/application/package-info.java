/** The application as its inbound adapters see it. */
@NullMarked
package dev.vitrine.application;

import org.jspecify.annotations.NullMarked;
