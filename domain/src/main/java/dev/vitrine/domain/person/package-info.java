/** Who a person is, and which rows are theirs. */
@NullMarked
package dev.vitrine.domain.person;

import org.jspecify.annotations.NullMarked;
