/** Joins the services to each other and to the outbound ports. */
@NullMarked
package dev.vitrine.application.wiring;

import org.jspecify.annotations.NullMarked;
