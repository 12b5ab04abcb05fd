package dev.vitrine.bootstrap.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.ECDSASigner;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.Curve;
import com.nimbusds.jose.jwk.ECKey;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.ECKeyGenerator;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import dev.vitrine.bootstrap.settings.Setting;
import dev.vitrine.bootstrap.support.Callers;
import dev.vitrine.bootstrap.support.Concurrently;
import dev.vitrine.bootstrap.support.Http;
import dev.vitrine.bootstrap.support.Installation;
import dev.vitrine.bootstrap.support.Server;
import dev.vitrine.bootstrap.support.Source;
import dev.vitrine.bootstrap.support.Via;
import dev.vitrine.domain.access.Role;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OperatingTest {

    @Test
    void onlyAnAdminOrTheMetricsTokenReadsMetrics() {
        try (Server server =
                new Installation().with(Setting.METRICS_TOKEN, "scraper").start()) {
            assertThat(Stream.of(
                                    server.http(),
                                    server.someone(Via.REST, Role.EDITOR).http(),
                                    server.admin(Via.REST).http(),
                                    server.http().as("scraper"))
                            .map(caller -> caller.get("/metrics").status()))
                    .containsExactly(401, 403, 200, 200);
        }
    }

    @Test
    void theMetricsTokenReadsNothingElse() {
        try (Server server =
                new Installation().with(Setting.METRICS_TOKEN, "scraper").start()) {
            assertThat(server.http().as("scraper").get("/api/products").status())
                    .isEqualTo(401);
        }
    }

    @Test
    void noLabelHoldsTextThatACallerChose() {
        try (Server server = new Installation().start()) {
            server.http().get("/api/products/chosen-1");
            server.http().get("/chosen-2");
            server.http().send("CHOSEN", "/api/products", null, null);

            assertThat(server.admin(Via.REST).http().get("/metrics").text())
                    .contains("route=\"/api/products/{id}\",status=\"404\"", "jvm_memory_used_bytes")
                    .doesNotContainIgnoringCase("chosen");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"/graphql", "/api/products"})
    void onlyListedOriginsPassCors(String path) {
        try (Server server = new Installation()
                .with(Setting.CORS_ORIGINS, "https://shop.example.com/, http://localhost:3000")
                .start()) {
            Http shop = server.http().with("Origin", "https://shop.example.com");
            Http.Answer preflight =
                    shop.with("Access-Control-Request-Method", "POST").send("OPTIONS", path, null, null);

            assertThat(preflight.header("Access-Control-Allow-Headers")).contains("Authorization", "API-Version");
            assertThat(shop.as("bad").get(path).header("Access-Control-Allow-Origin"))
                    .isEqualTo("https://shop.example.com");
            assertThat(shop.get(path).header("Vary")).contains("Origin", "API-Version");
            assertThat(shop.with("Origin", "https://shopxexample.com").get(path).header("Access-Control-Allow-Origin"))
                    .isEmpty();
        }
    }

    @Test
    void aRotatedKeySetIsFollowedWithoutARestart() throws JOSEException {
        RSAKey old = new RSAKeyGenerator(2048).keyID("old").generate();
        ECKey next = new ECKeyGenerator(Curve.P_256).keyID("next").generate();
        String oldToken = Callers.sign(
                new JWSHeader.Builder(JWSAlgorithm.RS256).keyID("old").build(),
                Callers.claims("ada"),
                new RSASSASigner(old));
        String nextToken = Callers.sign(
                new JWSHeader.Builder(JWSAlgorithm.ES256).keyID("next").build(),
                Callers.claims("ada"),
                new ECDSASigner(next));
        var published = new AtomicReference<>(new JWKSet(old));
        try (var keys = new Source(exchange ->
                        Source.send(exchange, 200, published.get().toString().getBytes(UTF_8)));
                Server server = new Installation()
                        .with(Setting.JWT_SECRET, "")
                        .with(Setting.JWKS_URL, keys.url("/jwks"))
                        .start()) {
            ToIntFunction<String> status =
                    token -> server.http().as(token).get("/api/viewer").status();
            assertThat(Stream.of(oldToken, nextToken, Callers.sign(Callers.claims("ada")))
                            .mapToInt(status))
                    .containsExactly(200, 401, 401);

            published.set(new JWKSet(next));

            Concurrently.await("the new key is taken", () -> status.applyAsInt(nextToken) == 200);
            assertThat(status.applyAsInt(oldToken)).isEqualTo(401);
            assertThat(keys.seen()).hasSizeLessThan(8);
        }
    }
}
