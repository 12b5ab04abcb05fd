package dev.vitrine.application;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.application.call.Caller;
import dev.vitrine.application.comment.CommentQuery;
import dev.vitrine.application.comment.Comments;
import dev.vitrine.application.comment.Moderation;
import dev.vitrine.domain.access.Actor;
import dev.vitrine.domain.access.Role;
import dev.vitrine.domain.comment.Author;
import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.comment.CommentFilter;
import dev.vitrine.domain.comment.CommentSort;
import dev.vitrine.domain.comment.CommentStatus;
import dev.vitrine.domain.comment.CommentThread;
import dev.vitrine.domain.comment.PhotoId;
import dev.vitrine.domain.comment.RejectionReason;
import dev.vitrine.domain.comment.RemarkEdit;
import dev.vitrine.domain.comment.Report;
import dev.vitrine.domain.comment.Vote;
import dev.vitrine.domain.page.PageRequest;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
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
    void aCommentWithRepliesLeavesAPlaceholderThatGoesWithTheLastOfThem() {
        Comment review = ok(write(customer, 4.0));
        Comment answer = ok(reply(admin, review));

        ok(useCases.comments().delete(customer, review.id(), ERRORS));
        assertThat(useCases.comments().authorOf(stored(review))).isEmpty();
        assertThat(useCases.comments().authorOf(answer).map(Author::name)).contains("Pottery");
        assertThat(moderate(CommentStatus.DELETED, answer).comments()).isEmpty();
        assertThat(outcome(useCases.comments().get(admin, review.id(), ERRORS))).isEqualTo("COMMENT_DOES_NOT_EXIST");
    }

    @Test
    void afterARejectionTheAuthorsEditsAndNewCommentsWait() {
        Comment review = ok(write(customer, 1.0));
        ok(useCases.comments()
                .moderate(
                        moderator,
                        new Moderation(List.of(review.id()), CommentStatus.REJECTED, List.of(1), RejectionReason.SPAM),
                        ERRORS));

        assertThat(Stream.of(customer, moderator, editor)
                        .map(caller -> useCases.comments()
                                .detailsOf(caller, stored(review))
                                .rejectionReason()))
                .containsExactly(RejectionReason.SPAM, RejectionReason.SPAM, null);
        assertThat(ok(write(customer, null)).status()).isEqualTo(CommentStatus.PENDING);
        assertThat(ok(useCases.comments().update(customer, review.id(), RemarkEdit.of(null, "Milder", 2.0), ERRORS))
                        .status())
                .isEqualTo(CommentStatus.PENDING);
        assertThat(Stream.of(
                                new Moderation(List.of(review.id()), CommentStatus.PUBLISHED, List.of(1), null),
                                new Moderation(List.of(review.id()), CommentStatus.PUBLISHED, List.of(), null),
                                new Moderation(
                                        List.of(review.id()), CommentStatus.PUBLISHED, null, RejectionReason.FAKE),
                                new Moderation(List.of(), CommentStatus.PUBLISHED, null, null))
                        .map(decision -> outcome(useCases.comments().moderate(moderator, decision, ERRORS))))
                .containsExactly("CHANGED_MEANWHILE", "ONE_FOR_EACH_ID", "REASON_WITHOUT_REJECTION", "BLANK");
    }

    @Test
    void aCustomerHasOneReviewIsThrottledAndEditsOnlyForAWhile() {
        Comment review = ok(write(customer, 4.0));

        assertThat(outcome(write(customer, 5.0))).isEqualTo("ALREADY_REVIEWED");
        assertThat(Stream.generate(() -> outcome(write(customer, null))).limit(4))
                .containsExactly("OK", "OK", "OK", "COMMENT_THROTTLE_EXCEEDED");
        assertThat(ok(useCases.comments().update(customer, review.id(), RemarkEdit.toMake(review.remark()), ERRORS))
                        .revision())
                .isOne();
        shop.skip(Duration.ofHours(1));
        assertThat(outcome(useCases.comments().update(customer, review.id(), RemarkEdit.of(null, "Late", 4.0), ERRORS)))
                .isEqualTo("EDIT_WINDOW_CLOSED");
        hideProduct();
        assertThat(outcome(useCases.comments().delete(customer, review.id(), ERRORS)))
                .isEqualTo("OK");
    }

    @Test
    void votesAndReportsCountOnceEachAndOnlyModeratorsSeeReports() {
        Comment comment = ok(write(moderator, null));
        ok(reply(moderator, comment));
        Stream.of(1, 1, -1).forEach(value -> {
            ok(useCases.comments().vote(customer, comment.id(), value, ERRORS));
            ok(useCases.comments().report(customer, comment.id(), RejectionReason.FAKE, "Odd", ERRORS));
        });
        Function<Caller, Comments.Reactions> reactions =
                caller -> ok(useCases.comments().reactions(caller, List.of(stored(comment)), ERRORS))
                        .get(comment.id());

        assertThat(stored(comment).score()).isEqualTo(-1);
        assertThat(reactions.apply(customer)).isEqualTo(new Comments.Reactions(1, new Vote(-1), null));
        assertThat(reactions.apply(moderator).reports())
                .extracting(Report::note)
                .containsExactly("Odd");
        assertThat(Stream.of(visitor, moderator)
                        .map(caller -> useCases.comments()
                                .detailsOf(caller, stored(comment))
                                .reportCount()))
                .containsExactly(0, 1);
        assertThat(Stream.of(
                                useCases.comments().vote(moderator, comment.id(), 1, ERRORS),
                                useCases.comments().vote(customer, comment.id(), 2, ERRORS),
                                useCases.comments().report(moderator, comment.id(), RejectionReason.SPAM, null, ERRORS))
                        .map(ServiceTest::outcome))
                .containsExactly("OWN_COMMENT", "NOT_ONE_OF", "OWN_COMMENT_REPORTED");
        moderate(CommentStatus.PUBLISHED, comment);
        assertThat(reactions.apply(moderator).reports()).isEmpty();
    }

    @Test
    void listsCountTheirRowsAndSomeFiltersAreForModerators() {
        Stream.of(customer, moderator).forEach(author -> ok(write(author, 5.0)));
        var byEmail = new CommentQuery(null, customer.actor().email().toUpperCase(Locale.ROOT), PAGE);
        var reported =
                new CommentQuery(null, null, PAGE, CommentFilter.NONE, CommentSort.TOP, product, false, null, false);
        CommentThread thread = CommentThread.on(current());

        assertThat(Stream.of(byEmail, reported, CommentQuery.own(PAGE))
                        .map(query -> ok(useCases.comments().list(moderator, query, ERRORS))
                                .totalCount()))
                .containsExactly(1, 2, 1);
        assertThat(Stream.of(byEmail, reported, CommentQuery.own(PAGE))
                        .map(query -> outcome(useCases.comments().list(visitor, query, ERRORS))))
                .containsOnly("SIGN_IN_REQUIRED");
        assertThat(ok(useCases.comments()
                                .threads(
                                        visitor, Set.of(thread), CommentSort.HIGHEST, new PageRequest(1, null), ERRORS))
                        .get(thread)
                        .totalCount())
                .isEqualTo(2);
        assertThat(outcome(useCases.comments()
                        .threads(
                                visitor,
                                Set.of(thread),
                                new CommentFilter(List.of(6), null, null, null, null),
                                CommentSort.TOP,
                                PAGE,
                                ERRORS)))
                .isEqualTo("OUT_OF_RANGE");
    }

    @Test
    void onADraftOnlyItsAuthorFindsAPhotoToDelete() {
        Comment review = ok(write(customer, 4.0));
        PhotoId photo = ok(addPhoto(customer, review)).id();
        hideProduct();

        assertThat(outcome(useCases.photos().delete(someone(Role.CUSTOMER), photo, ERRORS)))
                .isEqualTo("PHOTO_DOES_NOT_EXIST");
        ok(useCases.photos().delete(customer, photo, ERRORS));
        assertThat(stored(review).photos()).isEmpty();
    }

    @Test
    void aRejectionHoldsWhoeverComesBackWithTheSameAddress() {
        Comment rejected = ok(write(customer, 1.0));
        moderate(CommentStatus.REJECTED, rejected);
        ok(useCases.comments().delete(customer, rejected.id(), ERRORS));
        Caller again = callerFor(
                new Actor("other", "Ada", customer.actor().email().toUpperCase(Locale.ROOT), Set.of(Role.CUSTOMER)));

        Comment second = ok(write(again, 1.0));
        moderate(CommentStatus.PUBLISHED, second);

        assertThat(List.of(second.status(), ok(write(again, null)).status()))
                .containsExactly(CommentStatus.PENDING, CommentStatus.PUBLISHED);
    }
}
