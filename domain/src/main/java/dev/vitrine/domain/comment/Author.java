package dev.vitrine.domain.comment;

import dev.vitrine.domain.access.Actor;
import org.jspecify.annotations.Nullable;

/** Who wrote a comment, as they were known then. */
public record Author(
        String id, @Nullable String name, @Nullable String email) {
    public static Author of(Actor actor) {
        return new Author(actor.id(), actor.name(), actor.email());
    }
}
