package dev.vitrine.domain.policy;

import dev.vitrine.domain.access.Ability;
import dev.vitrine.domain.access.Actor;
import dev.vitrine.domain.access.Resource;
import java.time.Instant;

/**
 * Decides authorization; {@link ReviewLinkPolicy} narrows it for a purchase's token. Whatever an implementation does not
 * override is denied. Methods are called for every row of a page, so they must be quick and must not do I/O.
 */
public interface Abilities {

    /** Whether the actor may use the ability on anything at all. Asked before any object is loaded. */
    default Verdict attempt(Actor actor, Ability ability) {
        return Verdict.DENY;
    }

    /** Whether the actor may use the ability on this object. Asked only once {@link #attempt} has allowed it. */
    default Verdict on(Actor actor, Ability ability, Resource resource, Instant now) {
        return Verdict.DENY;
    }

    /** What the actor's lists may hold. A row that {@link #on} then refuses is dropped, and its page is short. */
    default Scope scope(Actor actor) {
        return Scope.NOTHING;
    }
}
