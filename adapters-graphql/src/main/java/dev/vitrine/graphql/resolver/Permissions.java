package dev.vitrine.graphql.resolver;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.vitrine.application.access.Access;
import dev.vitrine.application.access.Explanation;
import dev.vitrine.domain.access.Ability;
import dev.vitrine.domain.access.Actor;
import dev.vitrine.domain.access.Resource;
import dev.vitrine.graphql.schema.Call;
import dev.vitrine.graphql.schema.Wiring;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Resolvers for the {@code can...} fields. */
record Permissions(Access access) {

    <S extends Resource> BiFunction<S, Call, @Nullable Object> on(Ability ability) {
        return (resource, call) -> new Explanation(
                access.verdict(call.caller(), ability, resource), call.caller().messages());
    }

    BiFunction<Actor, Call, @Nullable Object> atAll(Ability ability) {
        return (viewer, call) -> new Explanation(
                access.verdict(call.caller(), ability), call.caller().messages());
    }

    static void wire(Wiring wiring) {
        wiring.type("AuthorizationResult", Explanation.class)
                .property("value", Explanation::allowed)
                .property("message", Explanation::message)
                .property("reasons", result -> result.allowed() ? null : result);
        wiring.type("FailureReasons", Explanation.class)
                .property(
                        "details",
                        result -> JsonNodeFactory.instance
                                .pojoNode(result.details())
                                .toString())
                .property("fullMessages", Explanation::fullMessages);
    }
}
