package dev.vitrine.domain.access;

import dev.vitrine.domain.value.Id;

/** An object that policies judge. */
public interface Resource {
    Id id();

    /** The ability without which the object does not exist for an actor. */
    Ability toRead();
}
