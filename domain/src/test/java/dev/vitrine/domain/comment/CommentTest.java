package dev.vitrine.domain.comment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.vitrine.domain.catalog.NewSubject;
import dev.vitrine.domain.catalog.Subject;
import dev.vitrine.domain.catalog.SubjectKind;
import dev.vitrine.domain.failure.Refusal;
import dev.vitrine.domain.image.MediaKey;
import dev.vitrine.domain.image.Picture;
import dev.vitrine.domain.image.Size;
import dev.vitrine.domain.image.StoredPicture;
import dev.vitrine.domain.rating.Scale;
import dev.vitrine.domain.value.Change;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CommentTest {
    private static final Instant NOW = Instant.parse("2026-05-01T12:00:00Z");
    private static final Subject JUG = Subject.create(new NewSubject(SubjectKind.PRODUCT, "Jug", null, null), NOW);

    private final Comment review = write(CommentThread.on(JUG), "Good", 4.5);

    @Test
    void aRatingIsOnTheScaleAndOnlyAtTheTopOfAProduct() {
        assertThat(Stream.of(1.0, 5.0)
                        .map(stars -> write(CommentThread.on(JUG), null, stars).halves()))
                .containsExactly(2, 10);
        Stream.of(0.5, 5.5, 4.25)
                .forEach(stars -> assertThatThrownBy(() -> write(CommentThread.on(JUG), null, stars))
                        .hasMessageContaining("RATING_OFF_SCALE")
                        .hasMessageNotContaining("BLANK"));
        assertThatThrownBy(() -> write(review.replies(), "Reply", 5.0)).hasMessageContaining("RATING_NOT_ALLOWED");
        assertThatThrownBy(() -> write(CommentThread.on(JUG), " ", null)).hasMessageContaining("BLANK");
    }

    @Test
    void repliesNestEightDeep() {
        Comment deepest = Stream.iterate(review, parent -> write(parent.replies(), "Reply", null))
                .skip(8)
                .findFirst()
                .orElseThrow();

        assertThatThrownBy(() -> write(deepest.replies(), "Reply", null)).hasMessageContaining("NESTED_TOO_DEEP");
    }

    @Test
    void aClientOfWholeStarsDoesNotRoundAHalfStarAwayByEditingTheText() {
        Comment edited = review.edit(RemarkEdit.of(null, "Better", 5.0), Scale.WHOLE_STARS, false, NOW);

        assertThat(List.of(edited.halves(), edited.revision())).containsExactly(9, 2);
        assertThat(review.edit(
                                new RemarkEdit(Change.keep(), Change.keep(), Change.to(5.0)),
                                Scale.WHOLE_STARS,
                                false,
                                NOW)
                        .halves())
                .isEqualTo(10);
        assertThat(review.edit(RemarkEdit.toMake(review.remark()), Scale.HALF_STARS, true, NOW))
                .isSameAs(review);
    }

    @Test
    void anEditSendsARejectedCommentBackWithoutItsReason() {
        Comment rejected = review.moderate(CommentStatus.REJECTED, RejectionReason.SPAM);
        Comment edited = rejected.edit(RemarkEdit.of(null, "Milder", 4.5), Scale.HALF_STARS, false, NOW);

        assertThat(Stream.of(rejected, edited)
                        .map(comment ->
                                comment.status() + " " + comment.details().rejectionReason()))
                .containsExactly("REJECTED SPAM", "PENDING null");
    }

    @Test
    void whatIsNotPublicHidesItsRepliesAlsoOnceItIsDeleted() {
        Comment held = review.moderate(CommentStatus.PENDING);

        assertThat(Stream.of(review, review.placeholder(), held, held.placeholder())
                        .map(parent -> write(parent.replies(), "Reply", null).isPublic()))
                .containsExactly(true, true, false, false);
        assertThat(Stream.of(review, held, review.placeholder())
                        .map(comment -> comment.weight().halves()))
                .containsExactly(9L, 0L, 0L);
    }

    @Test
    void onlyAReviewIsVerifiedAndItsFirstPurchaseSettlesTheIncentive() {
        assertThat(review.verify(false).verify(true).details()).isEqualTo(CommentDetails.NONE.marked(true, false));
        assertThat(review.verify(true)
                        .edit(RemarkEdit.of(null, "No stars", null), Scale.HALF_STARS, false, NOW)
                        .verify(true)
                        .details())
                .isEqualTo(CommentDetails.NONE.marked(false, true));
    }

    @Test
    void aVoteReplacesTheEarlierOneAndScoresSortAsText() {
        List<Comment> rising = Stream.of(-1, 0, 1)
                .map(value -> review.revote(Vote.NONE, new Vote(1)).revote(new Vote(1), new Vote(value)))
                .toList();

        assertThat(rising).extracting(Comment::score).containsExactly(-1, 0, 1);
        assertThat(rising.stream().map(CommentSort.TOP.order().key()))
                .isSorted()
                .doesNotHaveDuplicates();
        Stream.of(-2, 2)
                .forEach(value -> assertThatThrownBy(() -> new Vote(value)).isInstanceOf(Refusal.class));
    }

    @Test
    void photosStopAtTheLimitAndAreModeratedOneByOne() {
        List<Photo> photos = Stream.generate(() -> Photo.create(
                        new StoredPicture(MediaKey.random(), new Picture("image/png", new Size(1, 1), false, 0)),
                        null,
                        CommentStatus.PENDING,
                        null,
                        NOW))
                .limit(2)
                .toList();
        CommentDetails full = CommentDetails.NONE.addPhoto(photos.get(0), 2).addPhoto(photos.get(1), 2);

        assertThatThrownBy(() -> full.addPhoto(photos.get(0), 2)).hasMessageContaining("PHOTO_LIMIT_EXCEEDED");
        assertThat(review.with(full.moderatePhoto(photos.get(1).id(), CommentStatus.PUBLISHED))
                        .photos())
                .extracting(CommentPhoto::isPublic)
                .containsExactly(false, true);
        assertThat(full.moderatePhoto(photos.get(0).id(), CommentStatus.DELETED).photos())
                .containsExactly(photos.get(1));
    }

    @Test
    void aHalfStarIsFilteredAsTheStarAbove() {
        assertThat(new CommentFilter(List.of(1, 5), null, null, null, null)
                        .checked()
                        .halves())
                .containsExactly(2, 9, 10);
        assertThat(new CommentFilter(List.of(), CommentKind.DISCUSSION, null, null, null).halves())
                .containsExactly(0);
        assertThat(Stream.of(2, 10, 0).map(CommentSort.LOWEST::rankOf)).containsExactly(10, 2, 0);
    }

    private static Comment write(CommentThread thread, String body, Double stars) {
        return Comment.write(
                thread,
                new Author("ada", "Ada", null),
                RemarkEdit.of(null, body, stars),
                Scale.HALF_STARS,
                CommentStatus.PUBLISHED,
                NOW);
    }
}
