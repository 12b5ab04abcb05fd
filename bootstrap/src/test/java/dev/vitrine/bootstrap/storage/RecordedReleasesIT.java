package dev.vitrine.bootstrap.storage;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.vitrine.bootstrap.support.Client;
import dev.vitrine.bootstrap.support.Http;
import dev.vitrine.bootstrap.support.Jar;
import dev.vitrine.bootstrap.support.Op;
import dev.vitrine.bootstrap.support.Pictures;
import dev.vitrine.bootstrap.support.RecordedShop;
import dev.vitrine.bootstrap.support.Server;
import dev.vitrine.bootstrap.support.Via;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * What a recorded release stored must open whole in every later build. The tests of one shop share a server, so they
 * write only to the shop's spare product, which is in no recorded answer.
 */
@ParameterizedClass
@MethodSource("dev.vitrine.bootstrap.support.RecordedShop#all")
@Tag("slow")
class RecordedReleasesIT {
    /** Release b9c6610 said that a shopper could report a comment that they had just reported. */
    private static final Pattern CORRECTED = Pattern.compile("^GraphQL commentReport \\S+/canReport/");

    private static Server server;
    private static JsonNode expected;

    @Parameter
    private RecordedShop shop;

    @BeforeParameterizedClassInvocation
    static void start(RecordedShop shop) {
        server = shop.install().start();
        expected = shop.expected();
    }

    @AfterParameterizedClassInvocation
    static void stop() {
        server.close();
    }

    @Test
    void everyReadGivesTheAnswerThatTheReleaseGave() {
        assertThat(differencesIn("reads")).isEmpty();
    }

    @Test
    void everyFileHasTheBytesThatTheReleaseServed() throws NoSuchAlgorithmException {
        Http admin = server.admin(Via.REST).http();

        assertThat(expected.required("digests")).isNotEmpty();
        for (Map.Entry<String, JsonNode> file : expected.get("digests").properties()) {
            byte[] digest = MessageDigest.getInstance("SHA-256")
                    .digest(admin.get(file.getKey()).bytes());
            assertThat(HexFormat.of().formatHex(digest))
                    .as(file.getKey())
                    .isEqualTo(file.getValue().asText());
        }
    }

    @Test
    void aRepeatOfEachIdempotencyKeyGivesTheFirstOutcome() {
        assertThat(differencesIn("repeats"))
                .filteredOn(CORRECTED.asPredicate().negate())
                .isEmpty();
    }

    @Test
    void aRepeatOfAnIdempotencyKeyWritesNothing() {
        String newestEntry = newestAuditEntry();

        expected.required("repeats").forEach(repeat -> RecordedShop.send(server, repeat.get("request")));

        assertThat(newestAuditEntry()).isNotEmpty().isEqualTo(newestEntry);
    }

    @Test
    void anUnusedReviewLinkWritesAVerifiedReview() {
        assertThat(holderOf("unusedLink").comment(spareProduct(), "rating", 4).text("/verified"))
                .isEqualTo("true");
    }

    @Test
    void anApiKeyAddsAnImageAfterTheStoredOne() {
        assertThat(holderOf("editorKey").upload(spareProduct(), Pictures.SMALL).text("/position"))
                .isEqualTo("2");
    }

    @Test
    void aRevokedApiKeyStaysRevoked() {
        assertThat(holderOf("revokedKey").http().get("/api/viewer").status()).isEqualTo(401);
    }

    @Test
    void aCustomerEditsTheirStoredReview() {
        String review = expected.requiredAt("/spare/reviewId").asText();

        assertThat(holderOf("spareReviewer")
                        .run(Op.COMMENT_UPDATE, "id", review, "body", "Still good")
                        .text("/body"))
                .isEqualTo("Still good");
    }

    @Test
    void importingTheSameReviewsAgainAddsNothing() {
        assertThat(server.admin(Via.REST).importFile(shop.text("reviews.csv")).text("/comments"))
                .isEqualTo("0");
    }

    @Test
    void theCheckCommandFindsNoFault() {
        assertThat(Jar.run(server.installation(), "check").result()).contains("No faults found");
    }

    private static List<String> differencesIn(String list) {
        assertThat(expected.required(list)).isNotEmpty();
        return expected.get(list)
                .valueStream()
                .flatMap(RecordedReleasesIT::differencesIn)
                .toList();
    }

    private static Stream<String> differencesIn(JsonNode exchange) {
        Http.Answer answer = RecordedShop.send(server, exchange.required("request"));
        String body = answer.text().replace(server.http().base(), RecordedShop.PUBLIC_URL);
        JsonNode now = Http.JSON
                .createObjectNode()
                .put("status", answer.status())
                .set("body", Http.parse(body.isEmpty() ? "null" : body));
        return Differences.between(exchange.required("name").asText() + " ", exchange.required("answer"), now).stream();
    }

    private static String newestAuditEntry() {
        return server.admin(Via.REST).http().get("/api/audit-log?first=1").at("/items/0/id");
    }

    private static Client holderOf(String token) {
        return server.anonymous(Via.REST)
                .holding(expected.required("tokens").required(token).asText());
    }

    private static String spareProduct() {
        return expected.requiredAt("/spare/productId").asText();
    }
}
