/** The record of who changed what. */
@NullMarked
package dev.vitrine.domain.audit;

import org.jspecify.annotations.NullMarked;
