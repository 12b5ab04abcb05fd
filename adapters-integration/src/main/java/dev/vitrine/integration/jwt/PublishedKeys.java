package dev.vitrine.integration.jwt;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.KeySourceException;
import com.nimbusds.jose.crypto.ECDSAVerifier;
import com.nimbusds.jose.crypto.RSASSAVerifier;
import com.nimbusds.jose.jwk.Curve;
import com.nimbusds.jose.jwk.ECKey;
import com.nimbusds.jose.jwk.JWK;
import com.nimbusds.jose.jwk.JWKMatcher;
import com.nimbusds.jose.jwk.JWKSelector;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.KeyType;
import com.nimbusds.jose.jwk.KeyUse;
import com.nimbusds.jose.jwk.OctetKeyPair;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.source.JWKSource;
import com.nimbusds.jose.jwk.source.JWKSourceBuilder;
import com.nimbusds.jose.jwk.source.RateLimitReachedException;
import com.nimbusds.jose.proc.SecurityContext;
import com.nimbusds.jose.util.DefaultResourceRetriever;
import com.nimbusds.jose.util.Resource;
import com.nimbusds.jwt.SignedJWT;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.failure.Refusal;
import java.io.IOException;
import java.net.MalformedURLException;
import java.net.URI;
import java.net.URL;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.Signature;
import java.security.spec.X509EncodedKeySpec;
import java.text.ParseException;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import org.slf4j.LoggerFactory;

/** The keys at a JWKS URL. An unknown key id triggers a new fetch, which picks up rotated keys. */
final class PublishedKeys {
    private static final Set<String> ALGORITHMS = Set.of("RS256", "PS256", "ES256", "EdDSA", "Ed25519");
    private static final int TIMEOUT_MS = 3000;
    private static final int MAX_BYTES = 1 << 20;
    private static final Duration LIFE = Duration.ofMinutes(5);
    private static final Duration REFETCH_AT_MOST_EVERY = Duration.ofSeconds(2);
    private static final Duration KEEP_IN_OUTAGE = Duration.ofHours(1);

    /** The bytes that precede the 32 bytes of an Ed25519 key in X.509 encoding (RFC 8410). */
    private static final String ED25519_PREFIX = "302a300506032b6570032100";

    private final JWKSource<SecurityContext> source;
    private volatile boolean lastFetchFailed;

    PublishedKeys(URI url) {
        try {
            source = JWKSourceBuilder.<SecurityContext>create(url.toURL(), this::fetch)
                    .refreshAheadCache(false)
                    .cache(LIFE.toMillis(), TIMEOUT_MS * 2L)
                    .rateLimited(REFETCH_AT_MOST_EVERY.toMillis())
                    .outageTolerant(KEEP_IN_OUTAGE.toMillis())
                    .build();
        } catch (MalformedURLException e) {
            throw new IllegalArgumentException(e);
        }
    }

    /** Checks the signature. If the key is unknown and the JWKS cannot be fetched, the refusal is temporary. */
    boolean haveSigned(SignedJWT jwt) throws JOSEException {
        JWSAlgorithm algorithm = jwt.getHeader().getAlgorithm();
        if (!ALGORITHMS.contains(algorithm.getName())) {
            return false;
        }
        List<JWK> keys = keysFor(jwt.getHeader());
        if (keys.isEmpty() && lastFetchFailed) {
            throw unavailable();
        }
        for (JWK key : keys) {
            if (key instanceof RSAKey rsa
                    ? jwt.verify(new RSASSAVerifier(rsa))
                    : key instanceof ECKey curve
                            ? jwt.verify(new ECDSAVerifier(curve))
                            : key instanceof OctetKeyPair edwards && verifiesEd25519(edwards, jwt)) {
                return true;
            }
        }
        return false;
    }

    private List<JWK> keysFor(JWSHeader header) {
        JWSAlgorithm algorithm = header.getAlgorithm();
        boolean edwards = algorithm.getName().startsWith("Ed");
        JWKMatcher.Builder matcher = new JWKMatcher.Builder()
                .keyType(edwards ? KeyType.OKP : KeyType.forAlgorithm(algorithm))
                .keyID(header.getKeyID())
                .keyUses(KeyUse.SIGNATURE, null);
        try {
            return source.get(
                    new JWKSelector(
                            (edwards ? matcher.curve(Curve.Ed25519) : matcher.algorithms(algorithm, null)).build()),
                    null);
        } catch (RateLimitReachedException justFetched) {
            return List.of();
        } catch (KeySourceException e) {
            throw unavailable();
        }
    }

    private Resource fetch(URL url) throws IOException {
        try {
            Resource fetched = new DefaultResourceRetriever(TIMEOUT_MS, TIMEOUT_MS, MAX_BYTES).retrieveResource(url);
            JWKSet.parse(fetched.getContent());
            lastFetchFailed = false;
            return fetched;
        } catch (IOException | ParseException e) {
            lastFetchFailed = true;
            LoggerFactory.getLogger(PublishedKeys.class).warn("The shop's keys cannot be fetched: {}", e.toString());
            throw new IOException(e);
        }
    }

    /** Uses the JDK's Ed25519, because the JWT library's would need another dependency. */
    private static boolean verifiesEd25519(OctetKeyPair key, SignedJWT jwt) {
        try {
            var encoded = new X509EncodedKeySpec(
                    HexFormat.of().parseHex(ED25519_PREFIX + HexFormat.of().formatHex(key.getDecodedX())));
            Signature check = Signature.getInstance("Ed25519");
            check.initVerify(KeyFactory.getInstance("Ed25519").generatePublic(encoded));
            check.update(jwt.getSigningInput());
            return jwt.getHeader().getCriticalParams() == null
                    && check.verify(jwt.getSignature().decode());
        } catch (GeneralSecurityException malformed) {
            return false;
        }
    }

    private static Refusal unavailable() {
        return Reason.KEYS_UNAVAILABLE.with().retryIn(REFETCH_AT_MOST_EVERY).refusal();
    }
}
