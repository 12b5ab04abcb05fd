/** Who may do what: the replaceable strategy and the standard policies behind it. */
@NullMarked
package dev.vitrine.domain.policy;

import org.jspecify.annotations.NullMarked;
