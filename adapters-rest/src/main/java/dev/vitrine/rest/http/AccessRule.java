package dev.vitrine.rest.http;

import dev.vitrine.domain.access.Ability;
import io.javalin.security.RouteRole;

/** What a route asks of a caller before it reads anything. */
public sealed interface AccessRule extends RouteRole {

    static AccessRule requires(Ability ability) {
        return new Requires(ability);
    }

    /** The caller must have the ability. */
    record Requires(Ability ability) implements AccessRule {}

    /** Any caller may use the route, for this reason. A bad token is still refused. */
    record Unguarded(String reason) implements AccessRule {}

    /** The route has no version, and any caller may use it, for this reason. A bad token counts as none. */
    record Public(String reason) implements AccessRule {}
}
