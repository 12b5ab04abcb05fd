package dev.vitrine.bootstrap.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.nimbusds.jose.JOSEObjectType;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jose.util.Base64URL;
import com.nimbusds.jwt.JWTClaimsSet;
import dev.vitrine.bootstrap.settings.Setting;
import dev.vitrine.bootstrap.settings.Settings;
import dev.vitrine.bootstrap.support.Callers;
import dev.vitrine.bootstrap.support.Concurrently;
import dev.vitrine.bootstrap.support.Installation;
import dev.vitrine.bootstrap.support.Server;
import dev.vitrine.bootstrap.support.Source;
import dev.vitrine.domain.access.Actor;
import dev.vitrine.domain.access.Role;
import dev.vitrine.domain.access.Token;
import dev.vitrine.integration.jwt.JwtClaims;
import dev.vitrine.integration.jwt.JwtVerifier;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.Signature;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class IdentityProvidersTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            realm_access.roles               | {"realm_access": {"roles": ["offline_access", "editor"]}}
            resource_access.shop.app.roles   | {"resource_access": {"shop.app": {"roles": ["editor"]}}}
            cognito:groups                   | {"cognito:groups": ["Editor"], "roles": ["admin"]}
            https://shop.example.com/roles   | {"https://shop.example.com/roles": ["EDITOR"]}
            app_metadata.role                | {"app_metadata": {"role": "editor"}}
            """)
    void rolesAndTheNameAreReadWhereTheProviderPutsThem(String claim, String json) throws Exception {
        JWTClaimsSet.Builder claims = Callers.claims("ada").claim("user_metadata", Map.of("full_name", "Ada L"));
        JWTClaimsSet.parse(json).getClaims().forEach(claims::claim);

        Actor actor = JwtVerifier.withSecret(
                        new Token(Callers.JWT_SECRET), new JwtClaims(null, null, claim, "user_metadata.full_name"))
                .verify(new Token(Callers.sign(claims)))
                .orElseThrow();

        assertThat(actor).isEqualTo(new Actor("ada", "Ada L", null, Set.of(Role.EDITOR)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "https://www.googleapis.com/oauth2/v3/certs",
                "https://login.microsoftonline.com/a-tenant/discovery/v2.0/keys",
                "https://APPLEID.apple.com./auth/keys"
            })
    void aKeySetThatTenantsShareNeedsIssuerAndAudience(String url) {
        assertThatThrownBy(() -> Settings.of(Map.of(Setting.JWKS_URL, url, Setting.JWT_ISSUER, "i")))
                .hasMessageStartingWith("VITRINE_JWT_AUDIENCE");
        assertThatThrownBy(() -> Settings.of(Map.of(Setting.JWKS_URL, url, Setting.JWT_AUDIENCE, "a")))
                .hasMessageStartingWith("VITRINE_JWT_ISSUER");
        assertThat(Settings.of(Map.of(Setting.JWKS_URL, url, Setting.JWT_ISSUER, "i", Setting.JWT_AUDIENCE, "a"))
                        .tokens()
                        .jwksUrl())
                .hasToString(url);
    }

    @Test
    void accessTokensInPs256AndEdDsaAreAcceptedAndAnOutageOfTheKeysIsNever401() throws Exception {
        RSAKey rsa = new RSAKeyGenerator(2048).keyID("rsa").generate();
        KeyPair edwards = KeyPairGenerator.getInstance("Ed25519").generateKeyPair();
        String keys = "{\"keys\": [%s, {\"kty\": \"OKP\", \"crv\": \"Ed25519\", \"kid\": \"ed\", \"x\": \"%s\"}]}"
                .formatted(
                        rsa.toPublicJWK(),
                        Base64URL.encode(Arrays.copyOfRange(edwards.getPublic().getEncoded(), 12, 44)));
        String pss = Callers.sign(
                new JWSHeader.Builder(JWSAlgorithm.PS256)
                        .keyID("rsa")
                        .type(new JOSEObjectType("application/at+jwt"))
                        .build(),
                Callers.claims("ada"),
                new RSASSASigner(rsa));
        var up = new AtomicBoolean();
        try (var source = new Source(exchange -> Source.send(exchange, up.get() ? 200 : 502, keys.getBytes(UTF_8)));
                Server server = new Installation()
                        .with(Setting.JWT_SECRET, "")
                        .with(Setting.JWKS_URL, source.url("/jwks"))
                        .start()) {
            ToIntFunction<String> status =
                    token -> server.http().as(token).get("/api/viewer").status();
            assertThat(Stream.generate(() -> pss).limit(6).mapToInt(status)).containsOnly(503);

            up.set(true);
            Concurrently.await("the keys are fetched", () -> status.applyAsInt(pss) == 200);
            assertThat(status.applyAsInt(signEd25519("ed", edwards))).isEqualTo(200);
            assertThat(status.applyAsInt(signEd25519(
                            "ed", KeyPairGenerator.getInstance("Ed25519").generateKeyPair())))
                    .isEqualTo(401);

            up.set(false);
            String rotated = signEd25519("next", edwards);
            Concurrently.await("the outage is noticed", () -> status.applyAsInt(rotated) == 503);
            assertThat(Stream.of(rotated, rotated, pss).mapToInt(status)).containsExactly(503, 503, 200);
        }
    }

    private static String signEd25519(String keyId, KeyPair pair) throws Exception {
        String signed = Base64URL.encode("{\"alg\": \"EdDSA\", \"kid\": \"" + keyId + "\"}") + "."
                + Base64URL.encode(Callers.claims("ada").build().toString());
        Signature signature = Signature.getInstance("Ed25519");
        signature.initSign(pair.getPrivate());
        signature.update(signed.getBytes(UTF_8));
        return signed + "." + Base64URL.encode(signature.sign());
    }
}
