package dev.vitrine.application.call;

import dev.vitrine.application.message.Messages;
import dev.vitrine.application.version.ApiVersion;
import dev.vitrine.application.version.Changesets;
import dev.vitrine.domain.access.Actor;

/** Who is asking, and how they want to be answered. */
public record Caller(Actor actor, Api api, Messages messages, ApiVersion version) {

    /** Someone running a command on the server itself. */
    public static Caller operator() {
        return new Caller(Actor.OPERATOR, Api.CLI, Messages.ENGLISH, Changesets.CHANGELOG.latest());
    }
}
