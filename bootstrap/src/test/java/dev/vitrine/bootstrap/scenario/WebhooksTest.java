package dev.vitrine.bootstrap.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.vitrine.bootstrap.settings.Setting;
import dev.vitrine.bootstrap.support.Concurrently;
import dev.vitrine.bootstrap.support.Contract;
import dev.vitrine.bootstrap.support.Op;
import dev.vitrine.bootstrap.support.Outcome;
import dev.vitrine.bootstrap.support.Receiver;
import dev.vitrine.bootstrap.support.Source;
import dev.vitrine.domain.access.Token;
import dev.vitrine.domain.webhook.EventType;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class WebhooksTest extends Scenario {
    private static final List<String> ALL =
            Arrays.stream(EventType.values()).map(EventType::wireName).toList();

    @AutoClose
    private final Receiver receiver = new Receiver();

    @AfterEach
    void deleteWebhooks() {
        admin.run(Op.WEBHOOKS)
                .ids()
                .forEach(id -> admin.run(Op.WEBHOOK_DELETE, "id", id).ok());
    }

    @Test
    void eachChangeSendsOneSignedMessageOfTheDocumentedForm() {
        String secret = subscribe(ALL).text("/secret");
        String image = editor.newImage(product);
        String review = customer.with("API-Version", "2026-12-18")
                .comment(product, "rating", 4.5)
                .id();
        customer.comment(product, "rating", 4).refused("ALREADY_REVIEWED");
        moderator.moderate("REJECTED", review).ok();
        editor.run(Op.PRODUCT_DELETE_IMAGES, "productId", product, "imageIds", List.of(image))
                .ok();
        admin.importFile("Handle,Title\nn" + UUID.randomUUID() + ",T");
        editor.run(Op.PRODUCT_DELETE, "id", product).ok();

        List<Receiver.Message> messages = receiver.await(8);
        assertThat(messages.stream()
                        .map(message -> message.at("/type") + " " + message.at("/data/rating/average")
                                + message.at("/data/rating")))
                .containsExactlyInAnyOrder(
                        "image.created ",
                        "rating.changed 4.5",
                        "comment.created 5",
                        "rating.changed null",
                        "comment.moderated 5",
                        "image.deleted ",
                        "import.finished ",
                        "product.deleted ");
        assertThat(messages).allSatisfy(message -> {
            assertThat(message.isSignedWith(secret)).isTrue();
            assertThat(message.body()).doesNotContain("@");
            Contract.checkWebhook("2026-12-17", message.body());
        });
    }

    @Test
    void aWebhookKeepsTheVersionThatItWasMadeIn() {
        admin.with("API-Version", "2026-12-18")
                .run(Op.WEBHOOK_CREATE, "url", receiver.url(), "events", List.of("comment.created"))
                .ok();

        customer.with("API-Version", "2026-12-18")
                .comment(product, "rating", 3.5)
                .ok();

        assertThat(receiver.await(1).get(0).at("/data/rating")).isEqualTo("3.5");
    }

    @Test
    void bothSecretsSignAfterARotation() {
        Outcome webhook = subscribe(List.of("comment.created"));
        String rotated = admin.run(Op.WEBHOOK_ROTATE_SECRET, "id", webhook.id()).text("/secret");

        customer.comment(product).ok();

        assertThat(Stream.of(
                                webhook.text("/secret"),
                                rotated,
                                Token.forWebhook().secret())
                        .map(receiver.await(1).get(0)::isSignedWith))
                .containsExactly(true, true, false);
    }

    @Test
    void aSecretIsNotShownAgain() {
        String webhook = subscribe(List.of("comment.created")).id();
        admin.run(Op.WEBHOOK_ROTATE_SECRET, "id", webhook).ok();

        assertThat(admin.run(Op.WEBHOOK, "id", webhook).ok().toString()
                        + admin.run(Op.AUDIT_LOG).ok())
                .doesNotContain("whsec_");
    }

    @Test
    void aRedirectIsNotFollowed() {
        JsonNode delivery = afterAttempts(webhookToldToWait(), 1);

        assertThat(delivery.findValuesAsText("responseStatus")).containsExactly("302");
        assertThat(receiver.messages()).hasSize(1);
    }

    @Test
    void theNextAttemptWaitsForRetryAfter() {
        JsonNode delivery = afterAttempts(webhookToldToWait(), 1);

        assertThat(Instant.parse(delivery.get("nextAttemptAt").asText()))
                .isAfter(Instant.now().plusSeconds(500));
    }

    @Test
    void aRedeliveryKeepsTheIdOfItsMessage() {
        String webhook = webhookToldToWait();
        String delivery = afterAttempts(webhook, 1).get("id").asText();

        admin.run(Op.WEBHOOK_REDELIVER, "id", delivery).ok();

        assertThat(receiver.await(2)).map(Receiver.Message::id).containsExactly(delivery, delivery);
    }

    @Test
    void a410SwitchesTheWebhookOff() {
        String webhook = webhookToldToWait();
        JsonNode delivery = afterAttempts(webhook, 1).get("id");
        receiver.status = 410;

        admin.run(Op.WEBHOOK_REDELIVER, "id", delivery).ok();

        assertThat(afterAttempts(webhook, 2).findValuesAsText("responseStatus")).containsExactly("302", "410");
        assertThat(admin.run(Op.WEBHOOK, "id", webhook).text("/enabled")).isEqualTo("false");
        admin.run(Op.WEBHOOK_REDELIVER, "id", delivery).refused("INVALID");
    }

    @Test
    void aReceiverThatHangsBuildsOnlyItsOwnBacklog() {
        try (Source hanging = new Source(exchange -> Source.pause(60_000))) {
            String slow = admin.run(Op.WEBHOOK_CREATE, "url", hanging.url("/"), "events", ALL)
                    .id();
            subscribe(ALL);
            IntStream.range(0, 5).forEach(i -> editor.newArticle());

            receiver.await(5);
            assertThat(admin.run(Op.WEBHOOK_DELIVERIES, "id", slow).ok().findValues("at"))
                    .isEmpty();
            assertThat(admin.http().get("/metrics").text())
                    .containsPattern("vitrine_webhook_backlog ([5-9]|10)")
                    .contains("vitrine_webhook_backlog_age_seconds");
        }
    }

    @Test
    void anAddressThatIsNotAllowedIsNeverConnectedTo() {
        use(installation().with(Setting.WEBHOOK_ALLOW, "").start());
        String webhook = subscribe(ALL).id();
        editor.newArticle();

        assertThat(afterAttempts(webhook, 1).at("/attempts/0/error").asText()).contains("VITRINE_WEBHOOK_ALLOW");
        assertThat(receiver.messages()).isEmpty();
    }

    @Test
    void theErrorsOfANewWebhookComeTogether() {
        admin.run(Op.WEBHOOK_CREATE, "url", "ftp://x", "events", List.of("comment.made"))
                .refused("INVALID", "INVALID")
                .on("url", "events");
    }

    private Outcome subscribe(List<String> events) {
        return admin.run(Op.WEBHOOK_CREATE, "url", receiver.url(), "events", events);
    }

    private JsonNode afterAttempts(String webhook, int count) {
        Supplier<JsonNode> newest =
                () -> admin.run(Op.WEBHOOK_DELIVERIES, "id", webhook).ok().at("/items/0");
        Concurrently.await("it was tried", () -> newest.get().get("attempts").size() == count);
        return newest.get();
    }

    /** Has one delivery, which the receiver answers with a redirect and a Retry-After of 10 minutes. */
    private String webhookToldToWait() {
        receiver.status = 302;
        receiver.answerHeaders = Map.of("Location", receiver.url(), "Retry-After", "600");
        String webhook = subscribe(List.of("article.created")).id();
        editor.newArticle();
        return webhook;
    }
}
