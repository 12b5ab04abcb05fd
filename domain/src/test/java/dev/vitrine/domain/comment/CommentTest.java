package dev.vitrine.domain.comment;

import static dev.vitrine.domain.Examples.JUG;
import static dev.vitrine.domain.Examples.NOW;
import static dev.vitrine.domain.Examples.assertRefused;
import static dev.vitrine.domain.Examples.write;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.domain.Examples;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.rating.Scale;
import dev.vitrine.domain.rating.Tally;
import dev.vitrine.domain.value.Change;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommentTest {
    private final Comment review = Examples.review();
    private final Comment held = review.moderate(CommentStatus.PENDING);

    @ParameterizedTest
    @CsvSource({"1, 2", "5, 10"})
    void aRatingNeedsNoText(double stars, int halves) {
        assertThat(write(CommentThread.on(JUG), null, stars).halves()).isEqualTo(halves);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 5.5, 4.25})
    void aRatingMustBeOnTheScale(double stars) {
        assertRefused(() -> write(CommentThread.on(JUG), null, stars), Reason.RATING_OFF_SCALE);
    }

    @Test
    void aReplyTakesNoRating() {
        assertRefused(() -> write(review.replies(), "Reply", 5.0), Reason.RATING_NOT_ALLOWED);
    }

    @Test
    void aCommentWithoutARatingNeedsText() {
        assertRefused(() -> write(CommentThread.on(JUG), " ", null), Reason.BLANK);
    }

    @Test
    void repliesNestEightDeep() {
        Comment deepest =
                Stream.iterate(review, CommentTest::replyTo).skip(8).findFirst().orElseThrow();

        assertRefused(() -> replyTo(deepest), Reason.NESTED_TOO_DEEP);
    }

    @Test
    void onlyRepliesAreReadOldestFirst() {
        assertThat(review.thread().sortedBy(null)).isEqualTo(CommentSort.NEWEST);
        assertThat(review.replies().sortedBy(null)).isEqualTo(CommentSort.OLDEST);
    }

    @Test
    void aClientOfWholeStarsDoesNotRoundAHalfStarAwayByEditingTheText() {
        assertThat(review.edit(RemarkEdit.of(null, "Better", 5.0), Scale.WHOLE_STARS, false, NOW)
                        .halves())
                .isEqualTo(9);
    }

    @Test
    void aRatingThatIsSentAloneReplacesAHalfStar() {
        var ratingOnly = new RemarkEdit(Change.keep(), Change.keep(), Change.to(5.0));

        assertThat(review.edit(ratingOnly, Scale.WHOLE_STARS, false, NOW).halves())
                .isEqualTo(10);
    }

    @Test
    void aChangeOfContentMakesANewRevision() {
        assertThat(edit(review, 4.5).revision()).isEqualTo(2);
        assertThat(review.placeholder().revision()).isEqualTo(2);
    }

    @Test
    void anEditThatChangesNothingIsNone() {
        assertThat(review.edit(RemarkEdit.toMake(review.remark()), Scale.HALF_STARS, true, NOW))
                .isSameAs(review);
    }

    @Test
    void onlyARejectionKeepsItsReason() {
        assertThat(review.moderate(CommentStatus.REJECTED, RejectionReason.SPAM)
                        .details()
                        .rejectionReason())
                .isEqualTo(RejectionReason.SPAM);
        assertThat(review.moderate(CommentStatus.PENDING, RejectionReason.SPAM)
                        .details()
                        .rejectionReason())
                .isNull();
    }

    @Test
    void anEditSendsARejectedCommentBackWithoutItsReason() {
        Comment edited = edit(review.moderate(CommentStatus.REJECTED, RejectionReason.SPAM), 4.5);

        assertThat(edited.status()).isEqualTo(CommentStatus.PENDING);
        assertThat(edited.details().rejectionReason()).isNull();
    }

    @Test
    void theRepliesOfAPublicCommentStayPublicOnceItIsDeleted() {
        assertThat(List.of(replyTo(review), replyTo(review.placeholder()))).allMatch(Comment::isPublic);
    }

    @Test
    void theRepliesOfAPendingCommentStayHiddenOnceItIsDeleted() {
        assertThat(List.of(replyTo(held), replyTo(held.placeholder()))).noneMatch(Comment::isPublic);
    }

    @Test
    void onlyAPublicCommentCountsInTheTotals() {
        assertThat(review.weight().halves()).isEqualTo(9);
        assertThat(List.of(held, review.placeholder()))
                .extracting(Comment::weight)
                .containsOnly(Tally.ZERO);
    }

    @Test
    void theFirstPurchaseSettlesTheIncentive() {
        assertThat(review.verify(false).verify(true).details()).isEqualTo(CommentDetails.NONE.marked(true, false));
    }

    @Test
    void aCommentThatLosesItsRatingIsOnlyIncentivized() {
        assertThat(edit(review.verify(true), null).verify(true).details())
                .isEqualTo(CommentDetails.NONE.marked(false, true));
    }

    @ParameterizedTest
    @ValueSource(ints = {-1, 0, 1})
    void aVoteReplacesTheEarlierOne(int value) {
        assertThat(review.revote(Vote.NONE, new Vote(1))
                        .revote(new Vote(1), new Vote(value))
                        .score())
                .isEqualTo(value);
    }

    @ParameterizedTest
    @ValueSource(ints = {-2, 2})
    void aVoteIsAtMostOneEitherWay(int value) {
        assertRefused(() -> new Vote(value), Reason.NOT_ONE_OF);
    }

    @Test
    void scoresSortAsText() {
        assertThat(Stream.of(-1, 0, 1)
                        .map(value -> review.revote(Vote.NONE, new Vote(value)))
                        .map(CommentSort.TOP.order().key()))
                .isSorted()
                .doesNotHaveDuplicates();
    }

    @Test
    void aCommentWithoutARatingSortsAfterTheLowestRatings() {
        assertThat(Stream.of(2, 10, 0).map(CommentSort.LOWEST::rankOf)).containsExactly(10, 2, 0);
    }

    @Test
    void aHalfStarIsFilteredAsTheStarAbove() {
        assertThat(new CommentFilter(List.of(1, 5), null, null, null, null)
                        .checked()
                        .halves())
                .containsExactly(2, 9, 10);
    }

    @Test
    void aDiscussionIsACommentWithoutARating() {
        assertThat(new CommentFilter(List.of(), CommentKind.DISCUSSION, null, null, null).halves())
                .containsExactly(0);
    }

    @Test
    void anEditOfAPublishedCommentWaitsOnlyIfItIsHeld() {
        assertThat(edit(review, 4.5).status()).isEqualTo(CommentStatus.PUBLISHED);
        assertThat(review.edit(RemarkEdit.of(null, "Other", 4.5), Scale.HALF_STARS, true, NOW)
                        .status())
                .isEqualTo(CommentStatus.PENDING);
    }

    @Test
    void onlyAnOrderByRatingPutsTheRatingBeforeTheAge() {
        assertThat(CommentSort.HIGHEST.order().key().apply(review))
                .isEqualTo("9" + review.id().value());
        assertThat(CommentSort.LOWEST.order().key().apply(review))
                .isEqualTo("3" + review.id().value());
        assertThat(CommentSort.NEWEST.order().key().apply(review))
                .isEqualTo(review.id().value());
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 6})
    void aFilterTakesOnlyOneToFiveStars(int stars) {
        assertRefused(new CommentFilter(List.of(stars), null, null, null, null)::checked, Reason.OUT_OF_RANGE);
    }

    @Test
    void aNewerVersionReplacesTheEmailOnlyIfItHasOne() {
        Function<String, Comment> versionWith = email -> Comment.write(
                review.thread(),
                new Author("ada", "Ada", email),
                RemarkEdit.toMake(review.remark()),
                Scale.HALF_STARS,
                review.status(),
                NOW);

        assertThat(review.withEmailOf(versionWith.apply("new@example.com"))
                        .author()
                        .email())
                .isEqualTo("new@example.com");
        assertThat(review.withEmailOf(versionWith.apply(null))).isSameAs(review);
    }

    private static Comment replyTo(Comment parent) {
        return write(parent.replies(), "Reply", null);
    }

    private static Comment edit(Comment comment, Double stars) {
        return comment.edit(RemarkEdit.of(null, "Other words", stars), Scale.HALF_STARS, false, NOW);
    }
}
