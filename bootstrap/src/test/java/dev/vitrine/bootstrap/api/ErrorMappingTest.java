package dev.vitrine.bootstrap.api;

import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.read.ListAppender;
import dev.vitrine.application.call.Caller;
import dev.vitrine.application.call.ErrorMapper;
import dev.vitrine.application.call.Result;
import dev.vitrine.application.image.NewImage;
import dev.vitrine.bootstrap.support.Client;
import dev.vitrine.bootstrap.support.Http;
import dev.vitrine.bootstrap.support.Installation;
import dev.vitrine.bootstrap.support.Op;
import dev.vitrine.bootstrap.support.Outcome;
import dev.vitrine.bootstrap.support.Server;
import dev.vitrine.bootstrap.support.Via;
import dev.vitrine.domain.catalog.ProductId;
import dev.vitrine.domain.failure.ErrorCode;
import dev.vitrine.domain.image.Placement;
import dev.vitrine.rest.error.Problem;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.slf4j.LoggerFactory;

class ErrorMappingTest {
    @AutoClose
    private final Server server = new Installation().start();

    @Test
    void aThirdMapperGetsItsOwnOutputFromTheSameService() {
        ErrorMapper<String> terse = (failures, messages) ->
                failures.get(0).code() + " at " + failures.get(0).field();
        var noSource = new NewImage(
                new ProductId(server.admin(Via.REST).newProduct()), null, null, null, new Placement(null, null));

        var result = server.vitrine().core().useCases().images().add(Caller.operator(), noSource, terse);

        assertThat(result).isEqualTo(new Result.Refused<>("SRC_IMAGE_REQUIRED at image.srcImage"));
    }

    @Test
    void graphqlRefusesAsData() {
        Http admin = server.admin(Via.REST).http();

        assertThat(admin.graphql(
                                "mutation {productCreate(input: {title: \"\", clientMutationId: \"7\"}) {clientMutationId product {id} errors {code field}}}")
                        .json()
                        .at("/data/productCreate"))
                .isEqualTo(Http.parse("""
                        {"clientMutationId": "7", "product": null, "errors": [{"code": "BLANK", "field": ["title"]}]}"""));
    }

    @Test
    void restRefusesWithAProblem() {
        Http admin = server.admin(Via.REST).http();

        assertThat(admin.with("X-Request-Id", "r1")
                        .json("POST", "/api/products", Map.of())
                        .json())
                .isEqualTo(Http.parse("""
                {"type": "about:blank", "title": "Unprocessable Content", "status": 422, "code": "BLANK",
                 "detail": "title cannot be blank", "requestId": "r1",
                 "errors": [{"code": "BLANK", "field": "title", "message": "title cannot be blank"}]}"""));
    }

    @ParameterizedTest
    @EnumSource
    void onlyTheLogHoldsTheCauseOfAFaultUnderItsRequestId(Via via) {
        Client admin = server.admin(via);
        admin.newProduct();
        admin.newProduct();
        server.database()
                .run(() -> server.database().write(sql -> sql.execute("ALTER TABLE image RENAME TO misplaced")));
        var log = new ListAppender<ILoggingEvent>();
        log.start();
        ((Logger) LoggerFactory.getLogger("ROOT")).addAppender(log);

        Outcome outcome = admin.with("X-Request-Id", "trace-42").run(Op.PRODUCTS);

        ((Logger) LoggerFactory.getLogger("ROOT")).detachAppender(log);
        assertThat(outcome.codes()).containsOnly("INTERNAL");
        assertThat(outcome.message()).contains("trace-42");
        assertThat(outcome.value().toString()).doesNotContain("SELECT", "Exception", "not found");
        assertThat(log.list)
                .filteredOn(event -> event.getThrowableProxy() != null)
                .singleElement()
                .satisfies(event -> assertThat(event.getFormattedMessage()).contains("trace-42"));
    }

    @Test
    void restsMapperCanBeReplacedToo() {
        ErrorMapper<Problem> coy =
                (failures, messages) -> new Problem(404, "Nothing", ErrorCode.NOT_FOUND, List.of(), null);
        try (Server other = new Installation().start(standard -> standard.withRestErrors(coy))) {
            assertThat(other.http().get("/api/audit-log").code()).isEqualTo("NOT_FOUND");
        }
    }
}
