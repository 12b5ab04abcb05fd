/** Who is calling, and the things that they may be allowed to do. */
@NullMarked
package dev.vitrine.domain.access;

import org.jspecify.annotations.NullMarked;
