package dev.vitrine.application;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.application.call.Caller;
import dev.vitrine.application.comment.CommentQuery;
import dev.vitrine.domain.access.Role;
import dev.vitrine.domain.comment.Author;
import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.comment.CommentFilter;
import dev.vitrine.domain.comment.CommentSort;
import dev.vitrine.domain.comment.CommentStatus;
import dev.vitrine.domain.comment.CommentThread;
import dev.vitrine.domain.comment.PhotoId;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.page.PageRequest;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CommentServiceTest extends ServiceTest {
    @Test
    void underRandomChangesTheTotalsAreAlwaysARecountOfWhatIsPublic() {
        var random = new Random(14);
        var written = new ArrayList<>(List.of(ok(write(moderator, 3.0))));
        for (int step = 0; step < 300; step++) {
            Comment some = written.get(random.nextInt(written.size()));
            Caller author = someone(Role.MODERATOR);
            switch (random.nextInt(4)) {
                case 0 -> written.add(ok(write(author, random.nextBoolean() ? null : 1 + random.nextInt(9) / 2.0)));
                case 1 -> reply(author, some).map(written::add);
                default ->
                    useCases.comments()
                            .moderate(author, List.of(some.id()), CommentStatus.values()[random.nextInt(4)], ERRORS);
            }
            List<Comment> shown = ok(useCases.comments()
                            .findAll(visitor, written.stream().map(Comment::id).collect(toSet()), ERRORS))
                    .stream()
                    .filter(comment -> comment.author() != null)
                    .toList();
            assertThat(current().tally().comments()).isEqualTo(shown.size());
            assertThat(current().tally().halves())
                    .isEqualTo(shown.stream().mapToLong(Comment::halves).sum());
        }
    }

    @Test
    void aDeletedCommentWithRepliesLeavesAPlaceholder() {
        Comment review = ok(write(customer, 4.0));
        ok(reply(admin, review));
        ok(delete(customer, review));

        assertThat(useCases.comments().authorOf(stored(review))).isEmpty();
    }

    @Test
    void aPlaceholderGoesWithItsLastReply() {
        Comment review = ok(write(customer, 4.0));
        Comment answer = ok(reply(admin, review));
        ok(delete(customer, review));

        assertThat(moderate(CommentStatus.DELETED, answer).comments()).isEmpty();
        assertRefused(useCases.comments().get(admin, review.id(), ERRORS), Reason.COMMENT_DOES_NOT_EXIST);
    }

    @Test
    void whatAnApiKeyWritesBearsTheShopsName() {
        assertThat(useCases.comments().authorOf(ok(write(admin, null))).map(Author::name))
                .contains("Pottery");
    }

    @Test
    void aCustomerHasOneReviewOfAProduct() {
        ok(write(customer, 4.0));

        assertRefused(write(customer, 5.0), Reason.ALREADY_REVIEWED);
    }

    @Test
    void aCustomerWritesFourCommentsInAMinute() {
        IntStream.range(0, 4).forEach(i -> ok(write(customer, null)));

        assertRefused(write(customer, null), Reason.COMMENT_THROTTLE_EXCEEDED);
    }

    @Test
    void aRefusedCommentDoesNotCountTowardTheThrottle() {
        ok(write(customer, 4.0));
        assertRefused(write(customer, 5.0), Reason.ALREADY_REVIEWED);

        IntStream.range(0, 3).forEach(i -> assertAccepted(write(customer, null)));
    }

    @Test
    void anEditThatChangesNothingKeepsTheRevision() {
        assertThat(ok(edit(customer, ok(write(customer, 4.0)), "Words", 4.0)).revision())
                .isOne();
    }

    @Test
    void aCustomerEditsOnlyWithinTheWindow() {
        Comment review = ok(write(customer, 4.0));
        shop.skip(Duration.ofHours(1));

        assertRefused(edit(customer, review, "Late", 4.0), Reason.EDIT_WINDOW_CLOSED);
    }

    @Test
    void anAuthorCanDeleteAnOldCommentOnADraft() {
        Comment review = ok(write(customer, 4.0));
        shop.skip(Duration.ofHours(1));
        hideProduct();

        assertAccepted(delete(customer, review));
    }

    @Test
    void aModeratorsListsCountTheirRows() {
        Stream.of(customer, moderator).forEach(author -> ok(write(author, 5.0)));

        assertThat(totalOf(byEmail())).isOne();
        assertThat(totalOf(unreported())).isEqualTo(2);
        assertThat(totalOf(CommentQuery.own(PAGE))).isOne();
    }

    @Test
    void someFiltersAreNotForVisitors() {
        Stream.of(byEmail(), unreported(), CommentQuery.own(PAGE))
                .forEach(query ->
                        assertRefused(useCases.comments().list(visitor, query, ERRORS), Reason.SIGN_IN_REQUIRED));
    }

    @Test
    void aThreadCountsTheCommentsBeyondItsPage() {
        Stream.of(customer, moderator).forEach(author -> ok(write(author, 5.0)));
        CommentThread thread = CommentThread.on(current());

        assertThat(ok(useCases.comments()
                                .threads(
                                        visitor, Set.of(thread), CommentSort.HIGHEST, new PageRequest(1, null), ERRORS))
                        .get(thread)
                        .totalCount())
                .isEqualTo(2);
    }

    @Test
    void aFilterForSixStarsIsRefused() {
        var sixStars = new CommentFilter(List.of(6), null, null, null, null);

        assertRefused(
                useCases.comments()
                        .threads(visitor, Set.of(CommentThread.on(current())), sixStars, CommentSort.TOP, PAGE, ERRORS),
                Reason.OUT_OF_RANGE);
    }

    @Test
    void onADraftOnlyItsAuthorFindsAPhotoToDelete() {
        Comment review = ok(write(customer, 4.0));
        PhotoId photo = ok(addPhoto(customer, review)).id();
        hideProduct();

        assertRefused(useCases.photos().delete(someone(Role.CUSTOMER), photo, ERRORS), Reason.PHOTO_DOES_NOT_EXIST);
        ok(useCases.photos().delete(customer, photo, ERRORS));
        assertThat(stored(review).photos()).isEmpty();
    }

    private CommentQuery byEmail() {
        return new CommentQuery(null, customer.actor().email().toUpperCase(Locale.ROOT), PAGE);
    }

    private CommentQuery unreported() {
        return new CommentQuery(null, null, PAGE, CommentFilter.NONE, CommentSort.TOP, product, false, null, false);
    }

    private int totalOf(CommentQuery query) {
        return ok(useCases.comments().list(moderator, query, ERRORS)).totalCount();
    }
}
