package dev.vitrine.graphql.resolver;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.vitrine.application.access.Access;
import dev.vitrine.application.message.Messages;
import dev.vitrine.domain.access.Ability;
import dev.vitrine.domain.access.Actor;
import dev.vitrine.domain.access.Resource;
import dev.vitrine.domain.failure.Failure;
import dev.vitrine.domain.policy.Verdict;
import dev.vitrine.graphql.schema.Call;
import dev.vitrine.graphql.schema.Wiring;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Resolvers for the {@code can...} fields. */
record Permissions(Access access) {

    <S extends Resource> BiFunction<S, Call, @Nullable Object> on(Ability ability) {
        return (resource, call) -> new AuthorizationResult(
                access.verdict(call.caller(), ability, resource), call.caller().messages());
    }

    BiFunction<Actor, Call, @Nullable Object> atAll(Ability ability) {
        return (viewer, call) -> new AuthorizationResult(
                access.verdict(call.caller(), ability), call.caller().messages());
    }

    static void wire(Wiring wiring) {
        wiring.type("AuthorizationResult", AuthorizationResult.class)
                .property("value", result -> result.verdict().allowed())
                .property(
                        "message",
                        result -> result.verdict().allowed() ? null : String.join("; ", result.fullMessages()))
                .property("reasons", result -> result.verdict().allowed() ? null : result);
        wiring.type("FailureReasons", AuthorizationResult.class)
                .property("details", AuthorizationResult::details)
                .property("fullMessages", AuthorizationResult::fullMessages);
    }

    private record AuthorizationResult(Verdict verdict, Messages messages) {

        List<String> fullMessages() {
            return verdict.objections().stream().map(messages::of).toList();
        }

        String details() {
            ArrayNode details = JsonNodeFactory.instance.arrayNode();
            for (Failure objection : verdict.objections()) {
                ArrayNode arguments = details.addObject()
                        .put("code", objection.code().name())
                        .put("reason", objection.reason().name())
                        .putArray("arguments");
                objection.arguments().forEach(arguments::add);
            }
            return details.toString();
        }
    }
}
