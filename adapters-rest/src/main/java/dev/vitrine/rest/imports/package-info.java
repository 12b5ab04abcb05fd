/** CSV imports, and the export of comments. */
@NullMarked
package dev.vitrine.rest.imports;

import org.jspecify.annotations.NullMarked;
