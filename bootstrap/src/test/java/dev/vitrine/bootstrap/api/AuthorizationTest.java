package dev.vitrine.bootstrap.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.vitrine.application.call.ErrorMapper;
import dev.vitrine.bootstrap.support.Client;
import dev.vitrine.bootstrap.support.Http;
import dev.vitrine.bootstrap.support.Installation;
import dev.vitrine.bootstrap.support.Op;
import dev.vitrine.bootstrap.support.Server;
import dev.vitrine.bootstrap.support.Via;
import dev.vitrine.domain.access.Ability;
import dev.vitrine.domain.access.Actor;
import dev.vitrine.domain.access.Resource;
import dev.vitrine.domain.access.Role;
import dev.vitrine.domain.catalog.Subject;
import dev.vitrine.domain.policy.Abilities;
import dev.vitrine.domain.policy.Scope;
import dev.vitrine.domain.policy.StandardAbilities;
import dev.vitrine.domain.policy.Verdict;
import dev.vitrine.graphql.error.Rejection;
import dev.vitrine.graphql.error.UserError;
import dev.vitrine.rest.error.ProblemMapper;
import dev.vitrine.rest.http.Router;
import io.javalin.Javalin;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class AuthorizationTest {
    private static final Abilities STANDARD = new StandardAbilities(Duration.ZERO);

    /** Lets customers create products, and lets nobody read one that is called "Secret". */
    private static final Abilities CUSTOM = new Abilities() {
        @Override
        public Verdict attempt(Actor actor, Ability ability) {
            return ability == Ability.CREATE_PRODUCT ? Verdict.ALLOW : STANDARD.attempt(actor, ability);
        }

        @Override
        public Verdict on(Actor actor, Ability ability, Resource resource, Instant now) {
            return resource instanceof Subject subject && subject.title().equals("Secret")
                    ? Verdict.DENY
                    : STANDARD.on(actor, ability, resource, now);
        }

        @Override
        public Scope scope(Actor actor) {
            return STANDARD.scope(actor);
        }
    };

    @ParameterizedTest
    @EnumSource
    void customAbilitiesChangeBothApis(Via via) {
        try (Server server = new Installation().start(standard -> standard.withAbilities(CUSTOM))) {
            String open = server.someone(via, Role.CUSTOMER).newProduct();
            Client admin = server.admin(via);
            String secret = admin.run(Op.PRODUCT_CREATE, "title", "Secret").id();

            assertThat(admin.run(Op.PRODUCTS).ids()).containsExactly(open);
            admin.run(Op.PRODUCT, "id", secret).refused("PRODUCT_DOES_NOT_EXIST");
            admin.comment(secret).refused("PRODUCT_DOES_NOT_EXIST");
        }
    }

    @Test
    void abilitiesThatSayNothingAllowNothingBeforeAnythingIsLoaded() {
        try (Server server = new Installation().start(standard -> standard.withAbilities(new Abilities() {}))) {
            long statements = server.statementsOf(() -> {
                for (Via via : Via.values()) {
                    server.admin(via).run(Op.PRODUCTS).refused("FORBIDDEN");
                    server.admin(via).run(Op.AUDIT_LOG).refused("FORBIDDEN");
                    server.admin(via).moderate("REJECTED", "comment_x").refused("FORBIDDEN");
                }
            });

            assertThat(statements).isZero();
        }
    }

    @ParameterizedTest
    @CsvSource({"DATA, FORBIDDEN, ''", "TOP_LEVEL, '', FORBIDDEN", "NULL, '', ''"})
    void aMapperChoosesWhereARefusalGoes(Rejection.Form form, String asData, String atTopLevel) {
        ErrorMapper<Rejection> mapper =
                (failures, messages) -> new Rejection(form, List.of(UserError.of(failures.get(0), messages)));
        try (Server server = new Installation().start(standard -> standard.withGraphqlErrors(mapper))) {
            Http.Answer answer = server.someone(Via.GRAPHQL, Role.CUSTOMER)
                    .http()
                    .graphql("mutation {productCreate(input: {title: \"x\"}) {errors {code}}}");

            assertThat(answer.at("/data/productCreate/errors/0/code")).isEqualTo(asData);
            assertThat(answer.code()).isEqualTo(atTopLevel);
            assertThat(answer.json().at("/data/productCreate").isNull()).isEqualTo(form != Rejection.Form.DATA);
        }
    }

    @Test
    void aRouteWithNoRuleStopsTheStart() {
        assertThatThrownBy(() -> Javalin.create(config -> {
                    new Router(config, null, null, null, new ProblemMapper(), null, null);
                    config.routes.get("/api/forgotten", http -> http.result(""));
                }))
                .hasMessageContaining("/api/forgotten declares no rule");
    }
}
