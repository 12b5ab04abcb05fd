package dev.vitrine.application;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.application.call.Caller;
import dev.vitrine.application.call.Result;
import dev.vitrine.application.comment.Comments;
import dev.vitrine.application.comment.Moderation;
import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.comment.CommentId;
import dev.vitrine.domain.comment.CommentStatus;
import dev.vitrine.domain.comment.RejectionReason;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.failure.Refusal;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class RejectionsTest extends ServiceTest {
    private final Comment review = ok(write(customer, 1.0));
    private final List<CommentId> ids = List.of(review.id());

    @BeforeEach
    void reject() {
        ok(decide(new Moderation(ids, CommentStatus.REJECTED, List.of(1), RejectionReason.SPAM)));
    }

    @Test
    void theReasonIsHiddenFromWhoeverNeitherWroteNorModerates() {
        assertThat(reasonShownTo(customer)).isEqualTo(RejectionReason.SPAM);
        assertThat(reasonShownTo(moderator)).isEqualTo(RejectionReason.SPAM);
        assertThat(reasonShownTo(editor)).isNull();
    }

    @Test
    void theAuthorsNextCommentWaits() {
        assertThat(ok(write(customer, null)).status()).isEqualTo(CommentStatus.PENDING);
    }

    @Test
    void theAuthorsEditWaits() {
        assertThat(ok(edit(customer, review, "Milder", 2.0)).status()).isEqualTo(CommentStatus.PENDING);
    }

    @Test
    void anotherAccountWithTheSameEmailWaitsEvenIfTheCommentIsDeleted() {
        ok(delete(customer, review));

        assertThat(ok(write(accountWithTheSameEmail(), 1.0)).status()).isEqualTo(CommentStatus.PENDING);
    }

    @Test
    void anApprovalEndsTheHold() {
        Caller again = accountWithTheSameEmail();
        moderate(CommentStatus.PUBLISHED, ok(write(again, 1.0)));

        assertThat(ok(write(again, null)).status()).isEqualTo(CommentStatus.PUBLISHED);
    }

    @Test
    void aDecisionOnAnEarlierRevisionIsRefused() {
        ok(edit(customer, review, "Milder", 2.0));

        assertRefused(decide(new Moderation(ids, CommentStatus.PUBLISHED, List.of(1), null)), Reason.CHANGED_MEANWHILE);
    }

    @Test
    void thereMustBeOneRevisionForEachId() {
        assertRefused(decide(new Moderation(ids, CommentStatus.PUBLISHED, List.of(), null)), Reason.ONE_FOR_EACH_ID);
    }

    @Test
    void onlyARejectionTakesAReason() {
        assertRefused(
                decide(new Moderation(ids, CommentStatus.PUBLISHED, null, RejectionReason.FAKE)),
                Reason.REASON_WITHOUT_REJECTION);
    }

    @Test
    void aDecisionNeedsAComment() {
        assertRefused(decide(new Moderation(List.of(), CommentStatus.PUBLISHED, null, null)), Reason.BLANK);
    }

    private Caller accountWithTheSameEmail() {
        return account("other", customer.actor().email().toUpperCase(Locale.ROOT));
    }

    private RejectionReason reasonShownTo(Caller caller) {
        return useCases.comments().detailsOf(caller, stored(review)).rejectionReason();
    }

    private Result<Comments.Moderated, Refusal> decide(Moderation decision) {
        return useCases.comments().moderate(moderator, decision, ERRORS);
    }
}
