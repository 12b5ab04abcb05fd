package dev.vitrine.domain.access;

import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.failure.Violations;
import dev.vitrine.domain.page.Order;
import dev.vitrine.domain.value.Ids;
import dev.vitrine.domain.value.TextRule;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A named credential for a program or a member of staff. Its token is never stored. */
public record ApiKey(ApiKeyId id, String name, Set<Role> roles, Instant createdAt) implements Resource {
    public static final Order<ApiKey> OLDEST_FIRST =
            new Order<>("keys", key -> key.id().value());

    private static final TextRule NAME = new TextRule("name", 255);

    public static ApiKey create(@Nullable String name, List<Role> roles, Instant now) {
        return Violations.check(violations -> {
            String checkedName = NAME.required(name, violations);
            if (roles.isEmpty()) {
                violations.add(Reason.BLANK.at("roles"));
            }
            return new ApiKey(new ApiKeyId(Ids.next(ApiKeyId.PREFIX, now)), checkedName, Set.copyOf(roles), now);
        });
    }

    public Actor actor() {
        return new Actor(id.value(), name, null, roles);
    }

    @Override
    public Ability toRead() {
        return Ability.MANAGE_API_KEYS;
    }
}
