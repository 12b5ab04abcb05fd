package dev.vitrine.application;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.application.call.Caller;
import dev.vitrine.application.purchase.Purchases;
import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.comment.CommentStatus;
import dev.vitrine.domain.failure.Reason;
import org.junit.jupiter.api.Test;

class OneReviewTest extends ServiceTest {
    private static final String EMAIL = "ada@example.com";
    private final Caller ada = account("ada", EMAIL);
    private final Caller bo = account("bo", EMAIL);

    @Test
    void aReviewByLinkStopsAnotherAccountThatConfirmedTheSameEmail() {
        ok(review(linkOf(order(EMAIL, "ada", product, false)), product));

        assertRefused(review(bo, product), Reason.ALREADY_REVIEWED);
    }

    @Test
    void aSignedInReviewStopsALinkThatWasSentToTheSameEmail() {
        ok(review(bo, product));

        assertRefused(review(linkOf(order(EMAIL, "ada", product, false)), product), Reason.ALREADY_REVIEWED);
    }

    @Test
    void aReviewByLinkStillStopsAnotherAccountAfterARefund() {
        Purchases.Issued order = order(EMAIL, "ada", product, false);
        ok(review(linkOf(order), product));
        ok(useCases.purchases().delete(admin, order.purchase().id(), ERRORS));

        assertRefused(review(bo, product), Reason.ALREADY_REVIEWED);
    }

    @Test
    void onlyTheAccountOnTheOrderEditsWhatItsLinkWrote() {
        Comment review = ok(review(linkOf(order(EMAIL, "ada", product, false)), product));

        assertAccepted(edit(ada, review, "Changed", 2.0));
        assertRefused(edit(bo, review, "Changed", 2.0), Reason.NOT_THE_AUTHOR);
    }

    @Test
    void twoAccountsThatBothSignInHaveAReviewEach() {
        ok(review(ada, product));

        assertAccepted(review(bo, product));
    }

    @Test
    void anEmailOnAnOrderOfAnotherProductStopsNobody() {
        ok(review(account("yan", "yan@example.com"), product));
        order("zoe@example.com", "yan", newProduct("Cup"), false);

        assertAccepted(review(linkOf(order("zoe@example.com", null, product, false)), product));
    }

    @Test
    void aRejectionDoesNotHoldWhoeverOwnsTheEmailOnTheOrder() {
        moderate(CommentStatus.REJECTED, ok(review(linkOf(order(EMAIL, "yan", product, false)), product)));

        assertThat(ok(write(ada, null)).status()).isEqualTo(CommentStatus.PUBLISHED);
    }
}
