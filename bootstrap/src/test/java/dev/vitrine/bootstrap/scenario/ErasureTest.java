package dev.vitrine.bootstrap.scenario;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.vitrine.bootstrap.support.Backups;
import dev.vitrine.bootstrap.support.Callers;
import dev.vitrine.bootstrap.support.Client;
import dev.vitrine.bootstrap.support.Concurrently;
import dev.vitrine.bootstrap.support.Invariants;
import dev.vitrine.bootstrap.support.Op;
import dev.vitrine.bootstrap.support.Outcome;
import dev.vitrine.bootstrap.support.Pictures;
import dev.vitrine.bootstrap.support.Receiver;
import dev.vitrine.bootstrap.support.Source;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ErasureTest extends Scenario {
    private static final String EMAIL = "zelda@example.org";
    private static final String OLD_FILE = """
            product_handle,rating,body,review_date,curated,reviewer_name,reviewer_email
            jug,2,Zelda wrote this elsewhere,2024-01-02,ok,Zelda Quill,Zelda@example.org
            jug,3,A shifted row,zelda@example.org,ok,,
            """;

    @Test
    void anErasedPersonIsGoneForGood() {
        use(installation().start());
        editor.run(Op.PRODUCT_UPDATE, "id", product, "handle", "jug").ok();
        try (var receiver = new Receiver()) {
            String webhook = admin.run(
                            Op.WEBHOOK_CREATE,
                            "url",
                            receiver.url(),
                            "events",
                            List.of("comment.created", "comment.moderated"))
                    .id();
            String reply = leaveTraces();
            admin.run(Op.WEBHOOK_DELIVERIES, "id", webhook)
                    .each("/items", "id")
                    .forEach(id -> admin.with("Idempotency-Key", id)
                            .run(Op.WEBHOOK_REDELIVER, "id", id)
                            .ok());
            JsonNode export = admin.run(Op.PERSON_EXPORT, "email", EMAIL).ok();
            assertThat(Stream.of("comments", "votes", "reports", "purchases")
                            .map(part -> export.get(part).size()))
                    .containsExactly(3, 1, 1, 1);
            assertThat(Backups.textOf(server)).contains("zelda wrote");

            Outcome erased = admin.with("Idempotency-Key", "k").run(Op.PERSON_ERASE, "email", EMAIL);

            assertThat(Stream.of("/comments", "/photos", "/votes", "/reports", "/purchases")
                            .map(erased::text))
                    .containsExactly("3", "1", "1", "1", "1");
            assertThat(Backups.textOf(server)).doesNotContain("zelda", "media/");
            assertThat(server.database()
                            .<Integer>read(sql -> sql.select("SELECT count(*) FROM held_author")
                                    .mapTo(int.class)
                                    .one()))
                    .as("the holds on her id and her address")
                    .isZero();
            assertThat(visitor.run(Op.COMMENT, "id", reply).text("/body")).isEqualTo("Words");
        }
        assertThat(admin.importFile(OLD_FILE).text("/omissions/0/kind")).isEqualTo("ERASED_PEOPLE");
        assertThat(totals()).isEqualTo("2 comments, 1 rating, average 5.0, histogram [0,0,0,0,1]");
        Invariants.checkFindsNothing(server.database());
    }

    @Test
    void anErasureMustNameSomeone() {
        admin.run(Op.PERSON_ERASE).refused("BLANK");
    }

    @Test
    void anErasureByIdLeavesAnotherAccountWhoseOrderHasTheSameEmail() {
        String id = customer.viewerId();
        Client relative = newCustomer();
        editor.purchase(product, "email", id + "@example.org", "customerId", id).ok();
        editor.purchase(product, "email", id + "@example.org", "customerId", relative.viewerId())
                .ok();
        String kept = relative.comment(product).id();

        assertThat(admin.run(Op.PERSON_ERASE, "authorId", id).text("/purchases"))
                .isEqualTo("1");

        visitor.run(Op.COMMENT, "id", kept).ok();
    }

    @Test
    void anErasureByIdLeavesAnOutcomeThatMerelyHoldsTheSameText() {
        String id = customer.viewerId();
        Supplier<String> create = () -> editor.with("Idempotency-Key", "set")
                .run(Op.PRODUCT_CREATE, "title", "T", "externalId", id)
                .id();
        String first = create.get();

        admin.run(Op.PERSON_ERASE, "authorId", id).ok();

        assertThat(create.get()).isEqualTo(first);
    }

    @Test
    void aRetriedOrderDoesNotBringAnErasedPersonBack() {
        String id = customer.viewerId();
        Supplier<Outcome> order = () -> editor.with("Idempotency-Key", "order")
                .purchase(product, "reference", id, "email", id + "@example.org", "customerId", id);
        order.get().ok();

        admin.run(Op.PERSON_ERASE, "authorId", id).ok();

        order.get().refused("IDEMPOTENCY_KEY_REUSED");
    }

    @Test
    void noAttemptAtAClaimedDeliveryStartsAfterTheErasure() {
        use(installation().start());
        var erased = new CompletableFuture<Void>();
        var bodies = new CopyOnWriteArrayList<String>();
        try (var receiver = new Source(exchange -> {
            bodies.add(new String(exchange.getRequestBody().readAllBytes(), UTF_8));
            erased.join();
            Source.send(exchange, 204, new byte[0]);
        })) {
            String[] ids = Stream.generate(() -> customer.comment(product).id())
                    .limit(5)
                    .toArray(String[]::new);
            admin.run(
                            Op.WEBHOOK_CREATE,
                            "url",
                            receiver.url("/"),
                            "events",
                            List.of("comment.moderated", "article.created"))
                    .ok();
            moderator.moderate("REJECTED", ids).ok();
            Concurrently.await("the first of five is being sent", () -> !bodies.isEmpty());

            admin.run(Op.PERSON_ERASE, "authorId", customer.viewerId()).ok();
            erased.complete(null);

            editor.newArticle();
            Concurrently.await(
                    "a later delivery has come", () -> bodies.toString().contains("article.created"));
            assertThat(bodies).hasSize(2);
        }
    }

    /** Gives the id of someone else's reply to her. */
    private String leaveTraces() {
        Client zelda = visitor.holding(Callers.sign(
                Callers.claims("zelda-7").claim("name", "Zelda Quill").claim("email", EMAIL)));
        String anothers = customer.comment(product, "rating", 5).id();
        String review = zelda.with("Idempotency-Key", "k")
                .comment(product, "rating", 4, "body", "Zelda's review")
                .id();
        zelda.run(Op.COMMENT_ADD_PHOTO, "commentId", review, "srcImage", Pictures.SMALL, "alt", "Zelda at home")
                .ok();
        zelda.run(
                        Op.COMMENT_DELETE,
                        "id",
                        zelda.comment(product, "body", "Zelda took this back").id())
                .ok();
        zelda.run(Op.COMMENT_VOTE, "id", anothers, "value", 1).ok();
        zelda.run(Op.COMMENT_REPORT, "id", anothers, "reason", "SPAM", "note", "Zelda objects")
                .ok();
        customer.run(Op.COMMENT_REPORT, "id", review, "reason", "FAKE", "note", "It is by Zelda")
                .ok();
        String rejected = zelda.comment(product, "body", "Zelda was rude").id();
        moderator.with("Idempotency-Key", "k").moderate("REJECTED", rejected).ok();
        editor.with("Idempotency-Key", "k")
                .purchase(product, "reference", "zelda-order", "email", EMAIL, "name", "Zelda")
                .ok();
        admin.importFile(OLD_FILE);
        return customer.comment(product, "parentId", review).id();
    }
}
