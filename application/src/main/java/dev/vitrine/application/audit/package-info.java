/** Reading who changed what. */
@NullMarked
package dev.vitrine.application.audit;

import org.jspecify.annotations.NullMarked;
