package dev.vitrine.integration.jwt;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JOSEObjectType;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.crypto.MACVerifier;
import com.nimbusds.jose.proc.SecurityContext;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import com.nimbusds.jwt.proc.BadJWTException;
import com.nimbusds.jwt.proc.DefaultJWTClaimsVerifier;
import dev.vitrine.application.access.spi.TokenVerifier;
import dev.vitrine.domain.access.Actor;
import dev.vitrine.domain.access.Token;
import java.net.URI;
import java.text.ParseException;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.slf4j.LoggerFactory;

/** Accepts only the algorithms that go with the configured kind of key, and only tokens that expire. */
public final class JwtVerifier implements TokenVerifier {
    private static final int CLOCK_SKEW_SECONDS = 5;
    private static final Pattern TYPES = Pattern.compile("(?i)(application/)?(at\\+)?jwt");

    private final SignatureCheck signature;
    private final JwtClaims claims;
    private final DefaultJWTClaimsVerifier<SecurityContext> required;

    private JwtVerifier(SignatureCheck signature, JwtClaims claims) {
        this.signature = signature;
        this.claims = claims;
        var exact = new JWTClaimsSet.Builder();
        Optional.ofNullable(claims.issuer()).ifPresent(exact::issuer);
        this.required = new DefaultJWTClaimsVerifier<>(claims.audience(), exact.build(), Set.of("sub", "exp"));
        required.setMaxClockSkew(CLOCK_SKEW_SECONDS);
    }

    public static TokenVerifier withSecret(Token secret, JwtClaims claims) {
        return new JwtVerifier(
                jwt -> JWSAlgorithm.HS256.equals(jwt.getHeader().getAlgorithm())
                        && jwt.verify(new MACVerifier(secret.secret())),
                claims);
    }

    public static TokenVerifier withKeySet(URI url, JwtClaims claims) {
        if (claims.issuer() == null || claims.audience() == null) {
            LoggerFactory.getLogger(JwtVerifier.class)
                    .warn(
                            "Every token that the keys at VITRINE_JWKS_URL sign is accepted. If they sign for others too, set both VITRINE_JWT_ISSUER and VITRINE_JWT_AUDIENCE");
        }
        return new JwtVerifier(new PublishedKeys(url)::haveSigned, claims);
    }

    @Override
    public Optional<Actor> verify(Token token) {
        try {
            SignedJWT jwt = SignedJWT.parse(token.secret());
            JOSEObjectType type = jwt.getHeader().getType();
            if ((type != null && !TYPES.matcher(type.getType()).matches()) || !signature.holdsFor(jwt)) {
                return Optional.empty();
            }
            JWTClaimsSet given = jwt.getJWTClaimsSet();
            required.verify(given, null);
            return given.getSubject() == null || given.getExpirationTime() == null
                    ? Optional.empty()
                    : claims.actorOf(given.getSubject(), given.getClaims());
        } catch (ParseException | BadJWTException | JOSEException invalid) {
            return Optional.empty();
        }
    }

    private interface SignatureCheck {
        boolean holdsFor(SignedJWT jwt) throws JOSEException;
    }
}
