/** The exports of other shops, and what their rows mean. */
@NullMarked
package dev.vitrine.domain.imports;

import org.jspecify.annotations.NullMarked;
