package dev.vitrine.integration.jwt;

import dev.vitrine.domain.access.Actor;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The issuer and audience that a token must have, and the names of the claims that describe the user. */
public record JwtClaims(@Nullable String issuer, @Nullable String audience, String rolesClaim, String nameClaim) {
    Optional<Actor> actorOf(String subject, Map<String, Object> claims) {
        return Actor.vouchedFor(
                subject, text(find(claims, nameClaim)), confirmedEmail(claims), roles(find(claims, rolesClaim)));
    }

    /** Finds a claim by name or dotted path. Names can contain dots, as Auth0's do, so every split is tried. */
    private static @Nullable Object find(Map<?, ?> claims, String name) {
        Object found = claims.get(name);
        for (int dot = name.indexOf('.'); found == null && dot >= 0; dot = name.indexOf('.', dot + 1)) {
            if (claims.get(name.substring(0, dot)) instanceof Map<?, ?> nested) {
                found = find(nested, name.substring(dot + 1));
            }
        }
        return found;
    }

    /** Returns the email unless email_verified is false. Cognito and Apple send that flag as a string. */
    private static @Nullable String confirmedEmail(Map<String, Object> claims) {
        Object verified = claims.get("email_verified");
        return verified == null || verified.toString().matches("(?i)true|1") ? text(claims.get("email")) : null;
    }

    private static @Nullable String text(@Nullable Object claim) {
        return claim instanceof String text ? text : null;
    }

    private static List<String> roles(@Nullable Object claim) {
        if (claim instanceof List<?> names) {
            return names.stream().map(String::valueOf).toList();
        }
        return claim instanceof String names ? List.of(names.split("[,\\s]+")) : List.of();
    }
}
