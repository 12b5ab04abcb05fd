/** The audit log. */
@NullMarked
package dev.vitrine.rest.audit;

import org.jspecify.annotations.NullMarked;
