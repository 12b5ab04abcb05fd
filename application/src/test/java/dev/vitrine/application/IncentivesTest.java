package dev.vitrine.application;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.domain.comment.Comment;
import org.junit.jupiter.api.Test;

class IncentivesTest extends ServiceTest {
    private static final String EMAIL = "ada@example.com";

    @Test
    void aReviewThatIsRewrittenThroughAnIncentivizedLinkIsMarked() {
        Comment review = ok(review(linkOf(order(EMAIL, null, product, false)), product));

        Comment rewritten = ok(edit(linkOf(order(EMAIL, null, product, true)), review, "Wonderful", 5.0));

        assertThat(review.details().incentivized()).isFalse();
        assertThat(rewritten.details().incentivized()).isTrue();
    }

    @Test
    void takingTheRatingAwayKeepsTheMark() {
        order(null, customer.actor().id(), product, true);

        assertThat(ok(edit(customer, ok(review(customer, product)), "Words", null))
                        .details()
                        .incentivized())
                .isTrue();
    }

    @Test
    void thePlainOneOfTwoLinksAlsoMarksTheReview() {
        order(EMAIL, null, product, true);

        assertThat(ok(review(linkOf(order(EMAIL, null, product, false)), product))
                        .details()
                        .incentivized())
                .isTrue();
    }

    @Test
    void signingInInsteadOfUsingAGuestsLinkAlsoMarksTheReview() {
        order(EMAIL, null, product, true);

        assertThat(ok(review(account("ada", EMAIL), product)).details().incentivized())
                .isTrue();
    }

    @Test
    void anIncentiveForAnotherProductMarksNothing() {
        order(EMAIL, null, newProduct("Cup"), true);

        assertThat(ok(review(linkOf(order(EMAIL, null, product, false)), product))
                        .details()
                        .incentivized())
                .isFalse();
    }

    @Test
    void anIncentiveForAnotherAccountWithTheSameEmailMarksNothing() {
        order(EMAIL, "bo", product, true);

        assertThat(ok(review(account("ada", EMAIL), product)).details().incentivized())
                .isFalse();
    }
}
