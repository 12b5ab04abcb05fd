/** What every use case takes and gives: a caller, an error mapper and a result. */
@NullMarked
package dev.vitrine.application.call;

import org.jspecify.annotations.NullMarked;
