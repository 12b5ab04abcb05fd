package dev.vitrine.application.call;

import dev.vitrine.application.message.Messages;
import dev.vitrine.application.version.ApiVersion;
import dev.vitrine.application.version.Changesets;
import dev.vitrine.domain.access.Actor;
import dev.vitrine.domain.rating.Scale;

/** Who is asking, and how they want to be answered. */
public record Caller(Actor actor, Api api, Messages messages, ApiVersion version) {

    /** The ratings that this caller's version gives and reads. */
    public Scale scale() {
        return version.has(Changesets.HALF_STAR_RATINGS) ? Scale.HALF_STARS : Scale.WHOLE_STARS;
    }

    public static Caller system() {
        return new Caller(Actor.SYSTEM, Api.CLI, Messages.ENGLISH, Changesets.CHANGELOG.latest());
    }

    /** Someone running a command on the server itself. */
    public static Caller operator() {
        return new Caller(Actor.OPERATOR, Api.CLI, Messages.ENGLISH, Changesets.CHANGELOG.latest());
    }
}
