/** The services behind imports. */
@NullMarked
package dev.vitrine.application.service.imports;

import org.jspecify.annotations.NullMarked;
