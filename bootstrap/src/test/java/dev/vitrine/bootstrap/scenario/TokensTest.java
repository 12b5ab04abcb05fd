package dev.vitrine.bootstrap.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.MACSigner;
import com.nimbusds.jwt.PlainJWT;
import dev.vitrine.bootstrap.support.Callers;
import dev.vitrine.bootstrap.support.Client;
import dev.vitrine.bootstrap.support.Http;
import dev.vitrine.bootstrap.support.Op;
import dev.vitrine.bootstrap.support.Via;
import dev.vitrine.domain.access.Actor;
import java.time.Instant;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class TokensTest extends Scenario {

    @Test
    void anApiKeyWorksInItsRolesUntilItIsRevoked() {
        String token = admin.run(Op.API_KEY_CREATE, "name", "Back office", "roles", List.of("EDITOR"))
                .text("/token");
        Client holder = holding(token);
        String id = holder.http().get("/api/viewer").at("/id");

        holder.newProduct();
        holder.run(Op.API_KEYS).refused("FORBIDDEN");
        assertThat(admin.walk(Op.API_KEYS)).contains(id);
        String stored = server.database()
                .read(sql ->
                        sql.select("SELECT * FROM api_key").mapToMap().list().toString());
        assertThat(stored).contains(id).doesNotContain(token.substring(4));

        admin.run(Op.API_KEY_REVOKE, "id", id).ok();
        holder.run(Op.PRODUCTS).refused("UNAUTHENTICATED");
        admin.run(Op.API_KEY_REVOKE, "id", id).refused("NOT_FOUND");
    }

    @Test
    void aJwtsRolesAreReadInAnyCase() {
        Client holder = holding(Callers.sign(Callers.claims("ada").claim("roles", List.of("editor", "vip"))));

        holder.run(Op.PRODUCT_CREATE, "title", "x").ok();
    }

    @Test
    void aJwtWithoutRolesIsACustomers() {
        Client plain = holding(Callers.sign(Callers.claims("bo")));

        plain.run(Op.PRODUCT_CREATE, "title", "x").refused("FORBIDDEN").saying("EDITOR");
        assertThat(plain.http().graphql("{viewer {roles}}").at("/data/viewer/roles/0"))
                .isEqualTo("CUSTOMER");
    }

    @Test
    void aWriteWithoutATokenIsUnauthenticated() {
        visitor.run(Op.PRODUCT_CREATE, "title", "x").refused("UNAUTHENTICATED");
    }

    @Test
    void aBadTokenIs401EvenForAPublicRead() throws JOSEException {
        List<String> bad = List.of(
                "junk",
                "vit_unknown",
                Callers.ADMIN_TOKEN.toUpperCase(Locale.ROOT),
                Callers.sign(Callers.claims("ada")
                        .expirationTime(Date.from(Instant.now().minusSeconds(30)))),
                Callers.sign(Callers.claims("ada").expirationTime(null)),
                Callers.sign(Callers.claims(null)),
                Callers.sign(Callers.claims(Actor.OPERATOR.id())),
                Callers.sign(new JWSHeader(JWSAlgorithm.HS256), Callers.claims("ada"), new MACSigner("x".repeat(32))),
                new PlainJWT(Callers.claims("ada").build()).serialize());

        for (String token : bad) {
            Http http = holding(token).http();
            Http.Answer answer = via == Via.REST ? http.get("/api/products") : http.graphql("{__typename}");
            assertThat(List.of(answer.status(), answer.code(), answer.header("WWW-Authenticate")))
                    .as(token)
                    .containsExactly(401, "UNAUTHENTICATED", "Bearer");
        }
    }

    private Client holding(String token) {
        return new Client(via, server.http().as(token));
    }
}
