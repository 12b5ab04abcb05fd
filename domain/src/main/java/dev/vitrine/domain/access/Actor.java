package dev.vitrine.domain.access;

import static java.util.stream.Collectors.toSet;

import dev.vitrine.domain.value.Ids;
import dev.vitrine.domain.value.TextRule;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Whoever a request acts for.
 *
 * @param id a JWT's subject or an API key's id; empty for the anonymous actor
 * @param link null unless they came with the token of a purchase
 */
public record Actor(
        String id,
        @Nullable String name,
        @Nullable String email,
        Set<Role> roles,
        @Nullable ReviewLink link) {
    public static final Actor ANONYMOUS = new Actor("", null, null, Set.of());

    /** The holder of the start-up token, or of a shell on the server. */
    public static final Actor OPERATOR = new Actor(ApiKeyId.PREFIX + "operator", "Admin", null, Set.of(Role.ADMIN));

    /** Vitrine itself, in its background work. No policy is asked about it, and no token stands for it. */
    public static final Actor SYSTEM = new Actor(ApiKeyId.PREFIX + "system", "Vitrine", null, Set.of());

    /** Starts the id of an author who came in with an import, and so cannot sign in. */
    public static final String IMPORTED_PREFIX = "imported_";

    /** Starts the id of a buyer who has no account. */
    public static final String BUYER_PREFIX = "buyer_";

    private static final int MAX_CLAIM_LENGTH = 255;

    public Actor {
        roles = Set.copyOf(roles);
    }

    public Actor(String id, @Nullable String name, @Nullable String email, Set<Role> roles) {
        this(id, name, email, roles, null);
    }

    /** Checks the whole form of the id, since a shop's own ids may also start with {@code buyer_}. */
    public static boolean isBuyerId(String id) {
        return id.length() > BUYER_PREFIX.length()
                && Ids.orUnknown(BUYER_PREFIX, id).equals(id);
    }

    /** The user that a shop's token vouches for; empty if its subject is unusable or is one of Vitrine's own ids. */
    public static Optional<Actor> vouchedFor(
            String subject, @Nullable String name, @Nullable String email, List<String> roleNames) {
        if (subject.isBlank()
                || subject.length() > MAX_CLAIM_LENGTH
                || !TextRule.isStorable(subject)
                || subject.startsWith(ApiKeyId.PREFIX)
                || subject.startsWith(IMPORTED_PREFIX)
                || isBuyerId(subject)) {
            return Optional.empty();
        }
        Set<Role> roles = Arrays.stream(Role.values())
                .filter(role -> roleNames.stream().anyMatch(role.name()::equalsIgnoreCase))
                .collect(toSet());
        return Optional.of(
                new Actor(subject, claim(name), claim(email), roles.isEmpty() ? Set.of(Role.CUSTOMER) : roles));
    }

    /** Returns a name or an email from another system. Text that is too long is truncated instead of refused. */
    public static @Nullable String claim(@Nullable String text) {
        return text == null || text.isBlank() ? null : TextRule.excerpt(text, MAX_CLAIM_LENGTH);
    }

    public boolean isAnonymous() {
        return id.isEmpty();
    }

    /** An admin acts in every role. */
    public boolean actsAs(Role role) {
        return roles.contains(role) || roles.contains(Role.ADMIN);
    }

    public boolean isStaff() {
        return actsAs(Role.EDITOR) || actsAs(Role.MODERATOR);
    }
}
