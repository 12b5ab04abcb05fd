package dev.vitrine.application;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.application.call.Caller;
import dev.vitrine.application.comment.NewComment;
import dev.vitrine.application.person.People;
import dev.vitrine.application.purchase.Purchases;
import dev.vitrine.domain.access.Actor;
import dev.vitrine.domain.access.Role;
import dev.vitrine.domain.catalog.ProductId;
import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.comment.RejectionReason;
import dev.vitrine.domain.comment.RemarkEdit;
import dev.vitrine.domain.purchase.NewPurchase;
import dev.vitrine.domain.purchase.Purchase;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PurchaseServiceTest extends ServiceTest {
    @Test
    void aTokenReviewsItsProductsForNinetyDays() {
        Purchases.Issued issued = purchase("ada@example.com", null);
        Caller buyer = holderOf(issued);
        Comment anothers = ok(write(customer, 2.0));
        ok(addPhoto(customer, anothers));

        Comment review = ok(write(buyer, 5.0));
        assertThat(review.details().verified() && review.details().incentivized())
                .isTrue();
        assertThat(useCases.comments()
                        .detailsOf(buyer, ok(addPhoto(buyer, review)).comment())
                        .photos())
                .hasSize(1);
        assertThat(useCases.comments().detailsOf(buyer, stored(anothers)).photos())
                .isEmpty();
        assertThat(Stream.of(
                                write(buyer, null),
                                reply(buyer, anothers),
                                useCases.comments().delete(buyer, anothers.id(), ERRORS),
                                useCases.comments()
                                        .create(
                                                buyer,
                                                new NewComment(newProduct("Cup"), null, RemarkEdit.of(null, null, 5.0)),
                                                ERRORS))
                        .map(ServiceTest::outcome))
                .containsExactly("BLANK", "OUTSIDE_PURCHASE", "OUTSIDE_PURCHASE", "OUTSIDE_PURCHASE");
        shop.skip(Duration.ofDays(90));
        assertThat(outcome(identify("Bearer " + issued.token().secret()))).isEqualTo("TOKEN_INVALID");
    }

    @Test
    void anAddressPreventsASecondReviewInEitherDirectionButMovesNone() {
        Caller account = callerFor(new Actor("ada", null, null, Set.of(Role.CUSTOMER)));
        Comment signedIn = ok(write(account, 3.0));
        Caller link = holderOf(purchase("ada@example.com", "ada"));
        Caller guest = holderOf(purchase("ADA@example.com", null));

        assertThat(stored(signedIn).details().verified()).isTrue();
        assertThat(Stream.of(link, guest).map(caller -> outcome(write(caller, 5.0))))
                .containsOnly("ALREADY_REVIEWED");
        assertThat(Stream.of(account, link, guest, visitor)
                        .map(caller -> ok(useCases.comments().ownReviews(caller, List.of(current()), ERRORS))
                                        .get(product)
                                        .review()
                                != null))
                .containsExactly(true, true, false, false);
        ok(useCases.comments().delete(link, signedIn.id(), ERRORS));
        ok(write(guest, 5.0));
        assertThat(outcome(write(account, 5.0))).isEqualTo("ALREADY_REVIEWED");
        assertThat(holderOf(purchase("ada@example.com", null)).actor().id())
                .isEqualTo(guest.actor().id());
    }

    @Test
    void aPurchaseNeedsABuyerProductsAndAReferenceOfItsOwn() {
        Purchase first = purchase(null, customer.actor().id()).purchase();

        assertThat(ok(write(customer, 4.0)).details().verified()).isTrue();
        assertThat(Stream.of(
                                new NewPurchase(" ", null, null, null, List.of(), false),
                                new NewPurchase("r", "ada", null, "imported_shop", List.of(product), false),
                                new NewPurchase("r", "a@b", null, null, List.of(new ProductId("x")), false),
                                new NewPurchase(first.reference(), "a@b", null, null, List.of(product), false))
                        .map(input -> outcome(useCases.purchases().create(editor, input, ERRORS))))
                .containsExactly(
                        "BLANK BLANK BLANK",
                        "WRONG_TYPE CUSTOMER_ID_RESERVED",
                        "PRODUCT_DOES_NOT_EXIST",
                        "REFERENCE_TAKEN");
        ok(useCases.purchases().delete(editor, first.id(), ERRORS));
        assertThat(ok(useCases.purchases().findByReference(editor, first.reference(), ERRORS)))
                .isEmpty();
    }

    @Test
    void erasureTakesAllThatTheExportListsAndKeepsTotalsAndReplies() {
        Comment anothers = ok(write(moderator, 5.0));
        Comment review = ok(write(customer, 1.0));
        ok(addPhoto(customer, review));
        Comment answer = ok(reply(moderator, review));
        ok(useCases.comments().vote(customer, anothers.id(), 1, ERRORS));
        ok(useCases.comments().report(customer, anothers.id(), RejectionReason.SPAM, null, ERRORS));
        purchase(customer.actor().email(), null);
        var who = new People.PersonQuery(customer.actor().id(), null);

        assertThat(ok(useCases.people()
                                .export(
                                        admin,
                                        new People.PersonQuery(
                                                null, customer.actor().email()),
                                        ERRORS))
                        .authorIds())
                .hasSize(2);
        assertThat(ok(useCases.people().erase(admin, who, ERRORS))).isEqualTo(new People.Erased(1, 1, 1, 1, 1, 5));
        assertThat(ok(useCases.people().export(admin, who, ERRORS)).auditEntries())
                .isEmpty();
        assertThat(List.of(
                        current().tally().comments(),
                        stored(anothers).score(),
                        stored(anothers).details().reportCount(),
                        stored(answer).revision()))
                .containsExactly(2, 0, 0, 1);
        assertThat(shop.files.blobs).isEmpty();
        assertThat(outcome(useCases.people().erase(admin, new People.PersonQuery(" ", null), ERRORS)))
                .isEqualTo("PERSON_UNNAMED");
    }

    private Purchases.Issued purchase(String email, String customerId) {
        return ok(useCases.purchases()
                .create(
                        editor,
                        new NewPurchase(UUID.randomUUID().toString(), email, "Ada", customerId, List.of(product), true),
                        ERRORS));
    }

    private Caller holderOf(Purchases.Issued issued) {
        return ok(identify("Bearer " + issued.reviewUrl().replace("/review#", "")));
    }
}
