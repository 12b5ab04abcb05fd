package dev.vitrine.bootstrap.jwt;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JOSEObjectType;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.KeySourceException;
import com.nimbusds.jose.jwk.source.JWKSource;
import com.nimbusds.jose.jwk.source.JWKSourceBuilder;
import com.nimbusds.jose.jwk.source.RateLimitReachedException;
import com.nimbusds.jose.proc.BadJOSEException;
import com.nimbusds.jose.proc.DefaultJOSEObjectTypeVerifier;
import com.nimbusds.jose.proc.JWSKeySelector;
import com.nimbusds.jose.proc.JWSVerificationKeySelector;
import com.nimbusds.jose.proc.SecurityContext;
import com.nimbusds.jose.proc.SingleKeyJWSKeySelector;
import com.nimbusds.jose.util.DefaultResourceRetriever;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.proc.DefaultJWTClaimsVerifier;
import com.nimbusds.jwt.proc.DefaultJWTProcessor;
import dev.vitrine.application.access.spi.TokenVerifier;
import dev.vitrine.bootstrap.settings.BadSetting;
import dev.vitrine.bootstrap.settings.Setting;
import dev.vitrine.bootstrap.settings.Settings;
import dev.vitrine.domain.access.Actor;
import dev.vitrine.domain.access.Token;
import dev.vitrine.domain.failure.Reason;
import java.net.MalformedURLException;
import java.net.URI;
import java.text.ParseException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.crypto.spec.SecretKeySpec;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Accepts only the algorithms that go with the configured kind of key, and only tokens that expire. */
public final class JwtVerifier implements TokenVerifier {
    private static final int CLOCK_SKEW_SECONDS = 5;
    private static final int JWKS_TIMEOUT_MS = 3000;
    private static final Duration KEYS_LIFE = Duration.ofMinutes(5);
    private static final Duration REFETCH_AT_MOST_EVERY = Duration.ofSeconds(2);
    private static final Duration KEEP_KEYS_IN_OUTAGE = Duration.ofHours(1);

    private final DefaultJWTProcessor<SecurityContext> processor = new DefaultJWTProcessor<>();

    private JwtVerifier(Settings.Tokens settings, JWSKeySelector<SecurityContext> keys) {
        var expected = new JWTClaimsSet.Builder();
        if (settings.issuer() != null) {
            expected.issuer(settings.issuer());
        }
        var claims = new DefaultJWTClaimsVerifier<SecurityContext>(
                settings.audience(), expected.build(), Set.of("sub", "exp"));
        claims.setMaxClockSkew(CLOCK_SKEW_SECONDS);
        processor.setJWTClaimsSetVerifier(claims);
        processor.setJWSTypeVerifier(
                new DefaultJOSEObjectTypeVerifier<>(JOSEObjectType.JWT, new JOSEObjectType("at+jwt"), null));
        processor.setJWSKeySelector(keys);
    }

    /** With neither a secret nor a key set, every token is refused. */
    public static TokenVerifier of(Settings.Tokens settings) {
        if (settings.jwtSecret() != null) {
            var key = new SecretKeySpec(settings.jwtSecret().secret().getBytes(UTF_8), "HmacSHA256");
            return new JwtVerifier(settings, new SingleKeyJWSKeySelector<>(JWSAlgorithm.HS256, key));
        }
        if (settings.jwksUrl() != null) {
            return new JwtVerifier(
                    settings,
                    new JWSVerificationKeySelector<>(
                            Set.of(JWSAlgorithm.RS256, JWSAlgorithm.ES256), published(settings.jwksUrl())));
        }
        return token -> Optional.empty();
    }

    @Override
    public Optional<Actor> verify(Token token) {
        try {
            JWTClaimsSet claims = processor.process(token.secret(), null);
            if (claims.getSubject() == null || claims.getExpirationTime() == null) {
                return Optional.empty();
            }
            return Actor.vouchedFor(
                    claims.getSubject(),
                    claims.getStringClaim("name"),
                    claims.getStringClaim("email"),
                    roles(claims.getClaim("roles")));
        } catch (RateLimitReachedException unknownKey) {
            return Optional.empty();
        } catch (KeySourceException e) {
            LoggerFactory.getLogger(JwtVerifier.class).warn("The shop's keys cannot be fetched: {}", e.getMessage());
            throw Reason.KEYS_UNAVAILABLE.with().refusal();
        } catch (ParseException | BadJOSEException | JOSEException e) {
            return Optional.empty();
        }
    }

    private static List<String> roles(@Nullable Object claim) {
        if (claim instanceof List<?> names) {
            return names.stream().map(String::valueOf).toList();
        }
        return claim instanceof String names ? List.of(names.split("[,\\s]+")) : List.of();
    }

    /** A token with an unknown key id makes the set be fetched again, which is how a rotation is noticed. */
    private static JWKSource<SecurityContext> published(URI url) {
        try {
            var retriever = new DefaultResourceRetriever(
                    JWKS_TIMEOUT_MS, JWKS_TIMEOUT_MS, JWKSourceBuilder.DEFAULT_HTTP_SIZE_LIMIT);
            return JWKSourceBuilder.<SecurityContext>create(url.toURL(), retriever)
                    .refreshAheadCache(false)
                    .cache(KEYS_LIFE.toMillis(), JWKS_TIMEOUT_MS * 2L)
                    .rateLimited(REFETCH_AT_MOST_EVERY.toMillis())
                    .outageTolerant(KEEP_KEYS_IN_OUTAGE.toMillis())
                    .build();
        } catch (MalformedURLException e) {
            throw new BadSetting(Setting.JWKS_URL, "is not valid: " + e.getMessage());
        }
    }
}
