/** How refusals and faults appear in REST. */
@NullMarked
package dev.vitrine.rest.error;

import org.jspecify.annotations.NullMarked;
