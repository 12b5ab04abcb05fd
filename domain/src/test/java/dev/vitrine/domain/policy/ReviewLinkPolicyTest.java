package dev.vitrine.domain.policy;

import static dev.vitrine.domain.Examples.JUG;
import static dev.vitrine.domain.Examples.NOW;
import static dev.vitrine.domain.Examples.assertAccepted;
import static dev.vitrine.domain.Examples.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.domain.Examples;
import dev.vitrine.domain.access.Ability;
import dev.vitrine.domain.access.Actor;
import dev.vitrine.domain.access.Resource;
import dev.vitrine.domain.access.ReviewLink;
import dev.vitrine.domain.access.Role;
import dev.vitrine.domain.comment.Author;
import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.comment.CommentPhoto;
import dev.vitrine.domain.comment.CommentStatus;
import dev.vitrine.domain.comment.CommentThread;
import dev.vitrine.domain.comment.RemarkEdit;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.rating.Scale;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ReviewLinkPolicyTest {
    private static final ReviewLink LINK = new ReviewLink(List.of(JUG.id().value()), false);
    private final Actor buyer = new Actor("ada", null, null, Set.of(Role.CUSTOMER), LINK);
    private final Scope scope = ReviewLinkPolicy.scope(
            buyer, new Scope(Scope.PUBLIC.products(), Set.of(), Set.of(CommentStatus.values()), "ada"));

    @ParameterizedTest
    @EnumSource(names = {"VOTE_ON_COMMENT", "REPORT_COMMENT", "REPLY_TO_COMMENT", "MODERATE_COMMENT"})
    void aLinkIsOnlyForReviewing(Ability ability) {
        assertThat(ReviewLinkPolicy.attempt(buyer, ability).allowed()).isFalse();
    }

    @Test
    void aLinkListsOnlyPublicStatusesWhateverItIsGranted() {
        assertThat(scope.comments()).isEqualTo(Scope.PUBLIC.comments());
    }

    @Test
    void aLinkReachesItsBuyersPendingReview() {
        Comment pending = Examples.review().moderate(CommentStatus.PENDING);

        assertThat(mayRead(pending)).isTrue();
        assertThat(scope.covers(pending)).isTrue();
    }

    @Test
    void aLinkDoesNotReachItsBuyersOtherPendingComments() {
        Comment pending =
                Examples.write(CommentThread.on(JUG), "Question", null).moderate(CommentStatus.PENDING);

        assertThat(mayRead(pending)).isFalse();
        assertThat(scope.covers(pending)).isFalse();
    }

    @Test
    void aLinkDoesNotReachWhatItsBuyerWroteAsStaff() {
        assertThat(mayRead(Comment.write(
                        CommentThread.on(JUG),
                        new Author("ada", null, null, true),
                        RemarkEdit.of(null, null, 5.0),
                        Scale.HALF_STARS,
                        CommentStatus.PENDING,
                        NOW)))
                .isFalse();
    }

    @Test
    void aLinkReadsOnlyThePublicPhotosOfOthers() {
        Comment other = Examples.write(CommentThread.on(JUG), "Question", null);

        assertThat(mayRead(new CommentPhoto(other, Examples.photo(CommentStatus.PUBLISHED))))
                .isTrue();
        assertThat(mayRead(new CommentPhoto(other, Examples.photo(CommentStatus.PENDING))))
                .isFalse();
    }

    @Test
    void whatALinkWritesMustBeAReview() {
        assertAccepted(() -> ReviewLinkPolicy.requireReview(buyer, Examples.review()));
        assertRefused(
                () -> ReviewLinkPolicy.requireReview(buyer, Examples.write(CommentThread.on(JUG), "Question", null)),
                Reason.BLANK);
    }

    private boolean mayRead(Resource resource) {
        return ReviewLinkPolicy.on(buyer, resource.toRead(), resource).allowed();
    }
}
