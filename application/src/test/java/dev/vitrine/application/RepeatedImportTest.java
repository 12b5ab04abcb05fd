package dev.vitrine.application;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.vitrine.application.call.Caller;
import dev.vitrine.application.comment.CommentQuery;
import dev.vitrine.application.imports.ImportReport;
import dev.vitrine.application.person.People;
import dev.vitrine.domain.access.Actor;
import dev.vitrine.domain.access.Role;
import dev.vitrine.domain.catalog.SubjectKind;
import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.comment.CommentId;
import dev.vitrine.domain.comment.CommentStatus;
import dev.vitrine.domain.comment.RemarkEdit;
import dev.vitrine.domain.imports.CommentEntry;
import dev.vitrine.domain.imports.Omission;
import dev.vitrine.domain.value.Ids;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.assertj.core.groups.Tuple;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.NullSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a later import does to the rows that an earlier one brought. */
class RepeatedImportTest extends ImportTest {
    private static final CommentStatus PUBLISHED = CommentStatus.PUBLISHED;

    @Test
    void aRowThatWasEditedAtItsSourceUpdatesItsReview() {
        importComments(row("review-1", "Cracked", 1, PUBLISHED));

        assertThat(importComments(row("review-1", "Replaced", 5, PUBLISHED)).updated())
                .isOne();
        assertThat(current().tally().average()).isEqualTo(5.0);
    }

    @Test
    void theReplyOfAnUpdatedReviewIsNotAddedAgain() {
        importComments(row("review-1", "Cracked", 1, PUBLISHED));

        ImportReport report = importComments(row("review-1", "Replaced", 5, PUBLISHED));

        assertThat(report.comments()).isZero();
        assertThat(report.skipped()).isOne();
        assertThat(current().tally().comments()).isEqualTo(2);
    }

    @Test
    void aDryRunOnlyCountsAnUpdate() {
        importComments(row("review-1", "Cracked", 1, PUBLISHED));

        assertThat(dryRun(List.of(), List.of(row("review-1", "Replaced", 5, PUBLISHED)))
                        .updated())
                .isOne();
        assertThat(theReview().remark().body()).isEqualTo("Cracked");
    }

    @Test
    void aRowThatWasImportedWithoutItsIdIsStillFoundOnceEdited() {
        importComments(row(null, "Cracked", 1, PUBLISHED));

        importComments(row("review-1", "Replaced", 5, PUBLISHED));

        assertThat(theReview().remark().body()).isEqualTo("Replaced");
    }

    @Test
    void aRowThatWasHiddenAtItsSourceIsHiddenHere() {
        importComments(row("review-1", "Rude", 1, PUBLISHED));

        importComments(row("review-1", "Rude", 1, CommentStatus.REJECTED));

        assertThat(theReview().status()).isEqualTo(CommentStatus.REJECTED);
    }

    @Test
    void aRowThatWasApprovedAtItsSourceIsPublishedWithItsReply() {
        importComments(row("review-1", "Fine", 4, CommentStatus.PENDING));

        importComments(row("review-1", "Fine", 4, PUBLISHED));

        assertThat(current().tally().comments()).isEqualTo(2);
    }

    @Test
    void aRejectionMadeHereIsKept() {
        importComments(row("review-1", "Cracked", 1, PUBLISHED));
        moderate(CommentStatus.REJECTED, theReview());

        assertThat(omissionsOf(importComments(row("review-1", "Replaced", 5, PUBLISHED))))
                .containsExactly(tuple(Omission.CHANGED_HERE, List.of(2)));
        assertThat(theReview().status()).isEqualTo(CommentStatus.REJECTED);
    }

    @Test
    void anApprovalMadeHereIsKeptEvenIfItChangedNoStatus() {
        importComments(row("review-1", "Harsh", 1, PUBLISHED));
        moderate(PUBLISHED, theReview());

        assertThat(omissionsOf(importComments(row("review-1", "Harsh", 1, CommentStatus.REJECTED))))
                .containsExactly(tuple(Omission.HIDDEN_STATUSES, List.of(2)));
        assertThat(theReview().status()).isEqualTo(PUBLISHED);
    }

    @Test
    void anEditMadeHereIsKept() {
        var id = new CommentId(Ids.next(CommentId.PREFIX, WRITTEN));
        importComments(threaded(2, id, null, PUBLISHED));
        Caller ada = callerFor(new Actor("ada", "Ada", null, Set.of(Role.MODERATOR)));
        ok(useCases.comments().update(ada, id, RemarkEdit.of(null, "Edited here", null), ERRORS));

        assertThat(omissionsOf(importComments(threaded(2, id, null, PUBLISHED))))
                .containsExactly(tuple(Omission.CHANGED_HERE, List.of(2)));
        assertThat(theReview().remark().body()).isEqualTo("Edited here");
    }

    @Test
    void identicalRowsWithDifferentIdsAreTwoReviewsInAnyOrder() {
        CommentEntry first = row("review-1", "Sturdy", 5, PUBLISHED);
        CommentEntry second = row("review-2", "Sturdy", 5, PUBLISHED);

        assertThat(Stream.of(importComments(first), importComments(second, first), importComments(first, second))
                        .map(ImportReport::comments))
                .containsExactly(2, 2, 0);
    }

    @ParameterizedTest
    @NullSource
    @ValueSource(strings = "review-1")
    void aRowThatRepeatsAnotherIsNamed(String id) {
        CommentEntry row = row(id, "Sturdy", 5, PUBLISHED);

        assertThat(omissionsOf(importComments(row, row))).containsExactly(tuple(Omission.REPEATED_ROWS, List.of(2)));
    }

    @Test
    void theSameReviewUnderTheIdOfAnotherAppIsNotAddedAgain() {
        importComments(row("review-1", "Sturdy", 5, PUBLISHED));

        assertThat(importComments(row("98765432", "Sturdy", 5, PUBLISHED)).comments())
                .isZero();
    }

    @Test
    void aRowNumberThatAnotherFileAlsoUsesOverwritesNothing() {
        importComments(row("1", "Sturdy", 5, PUBLISHED));

        importComments(new CommentEntry(
                2,
                SubjectKind.PRODUCT,
                "jug",
                "Bo",
                null,
                RemarkEdit.of(null, "Other", 1.0),
                PUBLISHED,
                WRITTEN,
                null,
                null,
                CommentEntry.Details.NONE.withSource("1", false)));

        assertThat(current().tally().ratings()).isEqualTo(2);
    }

    @Test
    void anErasedReviewStaysOutAlsoAfterAnEditAtItsSource() {
        importComments(row("review-1", "Cracked", 1, PUBLISHED));
        ok(useCases.people()
                .erase(admin, new People.PersonQuery(theReview().author().id(), null), ERRORS));

        CommentEntry renamed = new CommentEntry(
                2,
                SubjectKind.PRODUCT,
                "jug",
                "H.",
                null,
                RemarkEdit.of(null, "Other", 1.0),
                PUBLISHED,
                WRITTEN,
                null,
                null,
                CommentEntry.Details.NONE.withSource("review-1", false));

        assertThat(omissionsOf(importComments(renamed))).containsExactly(tuple(Omission.ERASED_PEOPLE, List.of(2)));
    }

    @Test
    void aReviewThatAnsweredARequestIsOnlyCountedAsVerifiable() {
        assertThat(importComments(row("review-1", "Asked", 5, PUBLISHED)).verifiable())
                .isOne();
        assertThat(theReview().details().verified()).isFalse();
    }

    @Test
    void anOptionVerifiesTheReviewsThatAnsweredARequest() {
        CommentEntry row = row("review-1", "Asked", 5, PUBLISHED);
        importComments(row);

        finish(fileOf(List.of(), List.of(row), false).withVerifyRequested(true));

        assertThat(theReview().details().verified()).isTrue();
    }

    private static CommentEntry row(String id, String body, double stars, CommentStatus status) {
        return new CommentEntry(
                2,
                SubjectKind.PRODUCT,
                "jug",
                "Hana",
                "hana@example.com",
                RemarkEdit.of(null, body, stars),
                status,
                WRITTEN,
                new CommentEntry.Reply("Sorry", null),
                null,
                CommentEntry.Details.NONE.withSource(id, true));
    }

    private static Stream<Tuple> omissionsOf(ImportReport report) {
        return report.omissions().stream().map(omitted -> tuple(omitted.kind(), omitted.rows()));
    }

    private Comment theReview() {
        List<Comment> topLevel =
                ok(useCases.comments().list(admin, new CommentQuery(null, null, PAGE), ERRORS)).items().stream()
                        .filter(comment -> comment.thread().depth() == 0)
                        .toList();
        assertThat(topLevel).hasSize(1);
        return topLevel.get(0);
    }
}
