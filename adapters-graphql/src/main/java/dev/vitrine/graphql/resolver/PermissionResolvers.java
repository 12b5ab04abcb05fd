package dev.vitrine.graphql.resolver;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.vitrine.application.access.Access;
import dev.vitrine.application.access.Explanation;
import dev.vitrine.domain.access.Ability;
import dev.vitrine.domain.access.Resource;
import dev.vitrine.graphql.schema.Wiring;
import java.util.Map;

/** The {@code can...} fields. */
record PermissionResolvers(Access access) {
    void wire(Wiring wiring) {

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

    /** Gives a type its {@code can...} fields. */
    void addTo(Wiring.Fields<? extends Resource> type, Map<String, Ability> fields) {
        fields.forEach((name, ability) ->
                type.field(name, (resource, call) -> call.explain(access.verdict(call.caller(), ability, resource))));
    }
}
