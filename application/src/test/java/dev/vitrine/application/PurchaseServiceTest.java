package dev.vitrine.application;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.application.call.Caller;
import dev.vitrine.application.call.Result;
import dev.vitrine.application.purchase.Purchases;
import dev.vitrine.domain.catalog.ProductId;
import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.comment.CommentDetails;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.failure.Refusal;
import dev.vitrine.domain.purchase.NewPurchase;
import dev.vitrine.domain.purchase.Purchase;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class PurchaseServiceTest extends ServiceTest {
    private static final String EMAIL = "ada@example.com";
    private final Caller ada = account("ada", null);

    @Test
    void aReviewThroughALinkGetsThePurchasesMarks() {
        assertThat(ok(write(guest(), 5.0)).details()).isEqualTo(CommentDetails.NONE.marked(true, true));
    }

    @Test
    void aLinkSeesOnlyItsOwnPendingPhotos() {
        Caller buyer = guest();
        Comment own = ok(addPhoto(buyer, ok(write(buyer, 5.0)))).comment();
        Comment anothers = ok(addPhoto(customer, ok(write(customer, 2.0)))).comment();

        assertThat(useCases.comments().detailsOf(buyer, own).photos()).hasSize(1);
        assertThat(useCases.comments().detailsOf(buyer, anothers).photos()).isEmpty();
    }

    @Test
    void aLinkWritesNoCommentWithoutARating() {
        assertRefused(write(guest(), null), Reason.BLANK);
    }

    @Test
    void aLinkDoesNothingToAnothersComment() {
        Comment anothers = ok(write(customer, 2.0));

        assertRefused(reply(guest(), anothers), Reason.OUTSIDE_PURCHASE);
        assertRefused(delete(guest(), anothers), Reason.OUTSIDE_PURCHASE);
    }

    @Test
    void aLinkReviewsNoOtherProduct() {
        assertRefused(review(guest(), newProduct("Cup")), Reason.OUTSIDE_PURCHASE);
    }

    @Test
    void aLinkExpiresAfterNinetyDays() {
        Purchases.Issued issued = purchase(EMAIL, null);
        shop.skip(Duration.ofDays(90));

        assertRefused(identify("Bearer " + issued.token().secret()), Reason.TOKEN_INVALID);
    }

    @Test
    void aPurchaseVerifiesAnEarlierReview() {
        Comment review = ok(write(ada, 3.0));
        purchase(EMAIL, "ada");

        assertThat(stored(review).details().verified()).isTrue();
    }

    @Test
    void aPurchaseVerifiesALaterReview() {
        purchase(null, "ada");

        assertThat(ok(write(ada, 4.0)).details().verified()).isTrue();
    }

    @Test
    void anAccountsReviewStopsEveryLinkToTheEmailOnItsOrder() {
        ok(write(ada, 3.0));

        assertRefused(write(linkOfAda(), 5.0), Reason.ALREADY_REVIEWED);
        assertRefused(write(holderOf(purchase("ADA@example.com", null)), 5.0), Reason.ALREADY_REVIEWED);
    }

    @Test
    void aGuestsReviewStopsTheAccountWhoseOrderBearsTheirEmail() {
        purchase(EMAIL, "ada");
        ok(write(guest(), 5.0));

        assertRefused(write(ada, 5.0), Reason.ALREADY_REVIEWED);
    }

    @Test
    void aSharedEmailMakesNobodyTheAuthorOfAnothersReview() {
        ok(write(ada, 3.0));

        assertThat(ownReviewOf(ada)).isNotNull();
        assertThat(ownReviewOf(linkOfAda())).isNotNull();
        assertThat(ownReviewOf(guest())).isNull();
        assertThat(ownReviewOf(visitor)).isNull();
    }

    @Test
    void deletingAReviewThroughALinkMakesRoomForAnother() {
        Comment signedIn = ok(write(ada, 3.0));
        ok(delete(linkOfAda(), signedIn));

        assertAccepted(write(guest(), 5.0));
    }

    @Test
    void guestsWithOneEmailAreOneAuthor() {
        assertThat(holderOf(purchase("ADA@example.com", null)).actor().id())
                .isEqualTo(guest().actor().id());
    }

    @Test
    void aRefusalNamesEveryBlankField() {
        assertRefused(
                create(new NewPurchase(" ", null, null, null, List.of(), false)),
                Reason.BLANK,
                Reason.BLANK,
                Reason.BLANK);
    }

    @Test
    void theBuyersEmailMustBeOne() {
        assertRefused(create(new NewPurchase("r", "ada", null, null, List.of(product), false)), Reason.WRONG_TYPE);
    }

    @Test
    void theBuyerCannotHaveOneOfVitrinesOwnIds() {
        assertRefused(
                create(new NewPurchase("r", null, null, "imported_shop", List.of(product), false)),
                Reason.CUSTOMER_ID_RESERVED);
    }

    @Test
    void theProductsMustExist() {
        assertRefused(
                create(new NewPurchase("r", "a@b", null, null, List.of(new ProductId("x")), false)),
                Reason.PRODUCT_DOES_NOT_EXIST);
    }

    @Test
    void theReferenceMustBeFree() {
        String taken = purchase(EMAIL, null).purchase().reference();

        assertRefused(
                create(new NewPurchase(taken, "a@b", null, null, List.of(product), false)), Reason.REFERENCE_TAKEN);
    }

    @Test
    void aDeletedPurchaseIsNotFoundByItsReference() {
        Purchase purchase = purchase(EMAIL, null).purchase();
        ok(useCases.purchases().delete(editor, purchase.id(), ERRORS));

        assertThat(ok(useCases.purchases().findByReference(editor, purchase.reference(), ERRORS)))
                .isEmpty();
    }

    private Caller guest() {
        return holderOf(purchase(EMAIL, null));
    }

    private Caller linkOfAda() {
        return holderOf(purchase(EMAIL, "ada"));
    }

    private Comment ownReviewOf(Caller caller) {
        return ok(useCases.comments().ownReviews(caller, List.of(current()), ERRORS))
                .get(product)
                .review();
    }

    private Purchases.Issued purchase(String email, String customerId) {
        return ok(create(
                new NewPurchase(UUID.randomUUID().toString(), email, "Ada", customerId, List.of(product), true)));
    }

    private Result<Purchases.Issued, Refusal> create(NewPurchase input) {
        return useCases.purchases().create(editor, input, ERRORS);
    }

    private Caller holderOf(Purchases.Issued issued) {
        return ok(identify("Bearer " + issued.reviewUrl().replace("/review#", "")));
    }
}
