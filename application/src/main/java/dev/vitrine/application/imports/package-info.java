/** Moving in from another shop, and taking comments out again. */
@NullMarked
package dev.vitrine.application.imports;

import org.jspecify.annotations.NullMarked;
