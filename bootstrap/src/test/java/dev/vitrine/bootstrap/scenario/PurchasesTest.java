package dev.vitrine.bootstrap.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.bootstrap.support.Client;
import dev.vitrine.bootstrap.support.Concurrently;
import dev.vitrine.bootstrap.support.Op;
import dev.vitrine.bootstrap.support.Outcome;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PurchasesTest extends Scenario {
    private final String email = UUID.randomUUID() + "@example.com";

    @Test
    void aReviewUrlHoldsItsToken() {
        Outcome purchase = editor.purchase(product, "email", email);

        assertThat(purchase.text("/reviewUrl")).isEqualTo(visitor.http().base() + "/review#" + purchase.text("/token"));
    }

    @Test
    void aLinksReviewBearsTheFactsOfItsPurchase() {
        Outcome review = linkOf(editor.purchase(product, "email", email, "name", "Ada", "incentivized", true))
                .comment(product, "rating", 5);

        assertThat(Stream.of("/verified", "/incentivized", "/author/name").map(review::text))
                .containsExactly("true", "true", "Ada");
    }

    @Test
    void aLinksReviewNeedsARating() {
        linkOf(editor.purchase(product, "email", email))
                .comment(product)
                .refused("BLANK")
                .on("rating");
    }

    @Test
    void aLinkCanChangeItsOwnReview() {
        Client buyer = linkOf(editor.purchase(product, "email", email));
        String review = buyer.comment(product, "rating", 5).id();

        buyer.addPhoto(review).ok();
        buyer.run(Op.COMMENT_UPDATE, "id", review, "body", "Better").ok();
    }

    @Test
    void aLinkCanOnlyReviewItsProducts() {
        Client buyer = linkOf(editor.purchase(product, "email", email));
        String anothers = customer.comment(product).id();

        assertThat(Stream.of(
                                buyer.comment(editor.newProduct(), "rating", 5),
                                buyer.comment(product, "parentId", anothers),
                                buyer.run(Op.COMMENT_VOTE, "id", anothers, "value", 1),
                                buyer.run(Op.COMMENT_REPORT, "id", anothers, "reason", "SPAM"),
                                buyer.run(Op.COMMENT_DELETE, "id", anothers))
                        .map(Outcome::code))
                .containsOnly("FORBIDDEN");
    }

    @Test
    void deletingAPurchaseEndsItsLink() {
        Outcome purchase = editor.purchase(product, "email", email);

        editor.run(Op.PURCHASE_DELETE, "id", purchase.id()).ok();

        assertThat(linkOf(purchase).http().get("/api/viewer").status()).isEqualTo(401);
    }

    @Test
    void aReviewStaysVerifiedAfterItsPurchaseIsDeleted() {
        Outcome purchase = editor.purchase(product, "email", email);
        String review = linkOf(purchase).comment(product, "rating", 5).id();

        editor.run(Op.PURCHASE_DELETE, "id", purchase.id()).ok();

        assertThat(visitor.run(Op.COMMENT, "id", review).text("/verified")).isEqualTo("true");
    }

    @Test
    void aBuyerHasOneReviewByAnyLinkOrBySigningIn() {
        List<Client> links = Stream.of(email, email.toUpperCase(Locale.ROOT))
                .map(address -> visitor.holding(
                        editor.purchase(product, "email", address).text("/token")))
                .toList();

        assertThat(Concurrently.tally(4, i -> links.get(i % 2).comment(product, "rating", 4)))
                .isEqualTo(Map.of("OK", 1L, "ALREADY_REVIEWED", 3L));
        editor.purchase(product, "email", email, "customerId", customer.viewerId())
                .ok();
        customer.comment(product, "rating", 1).refused("ALREADY_REVIEWED");
        assertThat(customer.permission(product, "canReview").get("value").asBoolean())
                .isFalse();
        String review = links.get(0).run(Op.VIEWER_COMMENTS).ids().get(0);
        assertThat(links.get(1).run(Op.PRODUCT, "id", product).text("/myReview/id"))
                .isEqualTo(review);
        customer.run(Op.COMMENT_UPDATE, "id", review, "body", "Taken over").refused("FORBIDDEN");
    }

    @Test
    void aCustomersReviewIsVerifiedWhetherThePurchaseComesBeforeOrAfter() {
        String other = editor.newProduct();
        String earlier = customer.comment(product, "rating", 2).id();
        editor.run(
                        Op.PURCHASE_CREATE,
                        "reference",
                        email,
                        "customerId",
                        customer.viewerId(),
                        "productIds",
                        List.of(product, other))
                .ok();

        assertThat(visitor.run(Op.PRODUCT_COMMENTS, "id", product, "verified", true)
                        .ids())
                .containsExactly(earlier);
        assertThat(customer.comment(other, "rating", 3).text("/verified")).isEqualTo("true");
        assertThat(newCustomer().comment(other, "rating", 3).text("/verified")).isEqualTo("false");
    }

    @Test
    void aReferenceIsUsedOnce() {
        editor.purchase(product, "reference", email, "customerId", customer.viewerId())
                .ok();

        editor.purchase(product, "reference", email, "email", email)
                .refused("TAKEN")
                .on("reference");
    }

    @Test
    void aKeyCannotBeACustomer() {
        editor.purchase(product, "customerId", "apikey_operator")
                .refused("INVALID")
                .on("customerId");
    }

    @Test
    void aReportedCommentStaysPublicWithoutItsCount() {
        String id = reportedReview();

        assertThat(visitor.run(Op.COMMENT, "id", id).ok().hasNonNull("reportCount"))
                .isFalse();
    }

    @Test
    void twoReportsByOneReaderAreQueuedAsOne() {
        reportedReview();

        assertThat(moderator
                        .run(Op.COMMENTS, "subjectId", product, "reported", true)
                        .each("/items", "reportCount"))
                .containsExactly("1");
    }

    @Test
    void onlyModeratorsListReportedComments() {
        customer.run(Op.COMMENTS, "reported", true).refused("FORBIDDEN");
    }

    @Test
    void aDecisionTakesACommentOutOfTheQueue() {
        String id = reportedReview();

        moderator.moderate("PUBLISHED", id).ok();

        assertThat(moderator.run(Op.COMMENTS, "reported", true).ids()).doesNotContain(id);
    }

    @Test
    void anAuthorSeesTheReasonForARejection() {
        moderator
                .run(Op.COMMENT_MODERATE, "ids", List.of(reportedReview()), "status", "REJECTED", "reason", "OFF_TOPIC")
                .ok();

        assertThat(customer.run(Op.VIEWER_COMMENTS).each("/items", "rejectionReason"))
                .containsExactly("OFF_TOPIC");
    }

    @Test
    void aProductsHistoryHoldsEachReportOrDecisionOnce() {
        String id = reportedReview();
        moderator.moderate("PUBLISHED", id).ok();
        moderator.moderate("REJECTED", id).ok();

        assertThat(admin.run(Op.AUDIT_LOG, "subjectId", product).each("/items", "mutationName"))
                .containsExactly(
                        "commentModerate", "commentModerate", "commentReport", "commentCreate", "productCreate");
    }

    @Test
    void aPageOfCommentsCostsNoQueryForEachRow() {
        Runnable read = () -> customer.run(Op.PRODUCT_COMMENTS, "id", product, "count", true, "first", 4)
                .ok();
        var costs = new ArrayList<Long>();
        for (int i = 0; i < 5; i++) {
            String id = moderator.comment(product).id();
            moderator.addPhoto(id).ok();
            moderator.comment(product, "parentId", id).ok();
            customer.run(Op.COMMENT_VOTE, "id", id, "value", -1).ok();
            costs.add(server.statementsOf(read));
        }

        assertThat(costs.get(4)).isLessThanOrEqualTo(costs.get(0) + 1);
        Outcome page = customer.run(
                Op.PRODUCT_COMMENTS,
                "id",
                product,
                "count",
                true,
                "first",
                4,
                "withPhotos",
                true,
                "kind",
                "DISCUSSION",
                "search",
                "WÖRDS");
        assertThat(Stream.of("/totalCount", "/items/0/myVote", "/items/0/replyCount")
                        .map(page::text))
                .containsExactly("5", "-1", "1");
    }

    private Client linkOf(Outcome purchase) {
        return visitor.holding(purchase.text("/token"));
    }

    /** The customer's review, which one reader has reported twice. */
    private String reportedReview() {
        String id = customer.comment(product, "rating", 1).id();
        Client reader = newCustomer();
        for (int i = 0; i < 2; i++) {
            reader.run(Op.COMMENT_REPORT, "id", id, "reason", "FAKE", "note", "Odd")
                    .ok();
        }
        return id;
    }
}
