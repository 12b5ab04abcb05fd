/** What a change did, in the words of the domain. */
@NullMarked
package dev.vitrine.domain.event;

import org.jspecify.annotations.NullMarked;
