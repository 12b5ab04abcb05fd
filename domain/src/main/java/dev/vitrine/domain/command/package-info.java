/** What every write has in common. Each feature has its own commands, such as {@code NewComment}. */
@NullMarked
package dev.vitrine.domain.command;

import org.jspecify.annotations.NullMarked;
