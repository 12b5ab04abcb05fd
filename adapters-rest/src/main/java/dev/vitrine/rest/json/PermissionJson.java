package dev.vitrine.rest.json;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.vitrine.application.access.Access;
import dev.vitrine.application.access.Explanation;
import dev.vitrine.application.call.Caller;
import dev.vitrine.application.message.Messages;
import dev.vitrine.domain.access.Ability;
import dev.vitrine.domain.access.Resource;
import dev.vitrine.domain.policy.Verdict;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A verdict on the wire. */
public record PermissionJson(
        boolean value, @Nullable String message, @Nullable Reasons reasons) {

    public static PermissionJson of(Verdict verdict, Messages messages) {
        var explained = new Explanation(verdict, messages);
        return new PermissionJson(
                explained.allowed(),
                explained.message(),
                explained.allowed()
                        ? null
                        : new Reasons(
                                JsonNodeFactory.instance
                                        .pojoNode(explained.details())
                                        .toString(),
                                explained.fullMessages()));
    }

    /** The caller's permissions on one object, by the names of GraphQL's fields. */
    public static Map<String, PermissionJson> on(
            Resource resource, Map<String, Ability> abilities, Access access, Caller caller) {
        var permissions = new TreeMap<String, PermissionJson>();
        abilities.forEach((name, ability) ->
                permissions.put(name, of(access.verdict(caller, ability, resource), caller.messages())));
        return permissions;
    }

    /** Why not; the details are JSON in a string, as in GraphQL. */
    public record Reasons(String details, List<String> fullMessages) {}
}
