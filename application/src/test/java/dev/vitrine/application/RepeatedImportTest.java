package dev.vitrine.application;

import static org.assertj.core.api.Assertions.assertThat;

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
import dev.vitrine.domain.value.Ids;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.NullSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a later import does to the rows that an earlier one brought. */
class RepeatedImportTest extends ImportTest {
    private static final CommentStatus PUBLISHED = CommentStatus.PUBLISHED;

    @Test
    void aRowThatWasEditedAtItsSourceUpdatesItsReviewAndKeepsOneReply() {
        importRows(row("review-1", "Cracked", 1, PUBLISHED));

        ImportReport report = importRows(row("review-1", "Replaced", 5, PUBLISHED));

        assertThat(List.of(report.comments(), report.updated(), report.skipped()))
                .containsExactly(0, 1, 1);
        assertThat(List.of(current().tally().comments(), current().tally().average()))
                .containsExactly(2, 5.0);
    }

    @Test
    void aDryRunCountsTheUpdateAndMakesNone() {
        importRows(row("review-1", "Cracked", 1, PUBLISHED));

        assertThat(dryRun(List.of(), List.of(row("review-1", "Replaced", 5, PUBLISHED)))
                        .updated())
                .isOne();
        assertThat(theReview().remark().body()).isEqualTo("Cracked");
    }

    @Test
    void aRowThatWasImportedWithoutItsIdIsFoundByItsAuthorAndDateOnceEdited() {
        importRows(row(null, "Cracked", 1, PUBLISHED));

        importRows(row("review-1", "Replaced", 5, PUBLISHED));

        assertThat(theReview().remark().body()).isEqualTo("Replaced");
    }

    @Test
    void aRowThatWasHiddenAtItsSourceIsHiddenHere() {
        importRows(row("review-1", "Rude", 1, PUBLISHED));

        importRows(row("review-1", "Rude", 1, CommentStatus.REJECTED));

        assertThat(theReview().status()).isEqualTo(CommentStatus.REJECTED);
    }

    @Test
    void aRowThatWasApprovedAtItsSourceIsPublishedWithItsReply() {
        importRows(row("review-1", "Fine", 4, CommentStatus.PENDING));

        importRows(row("review-1", "Fine", 4, PUBLISHED));

        assertThat(current().tally().comments()).isEqualTo(2);
    }

    @Test
    void aRejectionMadeHereIsKeptAndReported() {
        importRows(row("review-1", "Cracked", 1, PUBLISHED));
        moderate(CommentStatus.REJECTED, theReview());

        assertThat(omissionsOf(importRows(row("review-1", "Replaced", 5, PUBLISHED))))
                .containsExactly("CHANGED_HERE [2]");
        assertThat(theReview().status()).isEqualTo(CommentStatus.REJECTED);
    }

    @Test
    void anApprovalMadeHereIsKeptEvenIfItChangedNoStatus() {
        importRows(row("review-1", "Harsh", 1, PUBLISHED));
        moderate(PUBLISHED, theReview());

        assertThat(omissionsOf(importRows(row("review-1", "Harsh", 1, CommentStatus.REJECTED))))
                .containsExactly("HIDDEN_STATUSES [2]");
        assertThat(theReview().status()).isEqualTo(PUBLISHED);
    }

    @Test
    void anEditMadeHereIsKeptAndReported() {
        var id = new CommentId(Ids.next(CommentId.PREFIX, WRITTEN));
        importRows(threaded(2, id, null, PUBLISHED));
        Caller ada = callerFor(new Actor("ada", "Ada", null, Set.of(Role.MODERATOR)));
        ok(useCases.comments().update(ada, id, RemarkEdit.of(null, "Edited here", null), ERRORS));

        assertThat(omissionsOf(importRows(threaded(2, id, null, PUBLISHED)))).containsExactly("CHANGED_HERE [2]");
        assertThat(theReview().remark().body()).isEqualTo("Edited here");
    }

    @Test
    void identicalRowsWithDifferentIdsAreTwoReviewsInAnyOrder() {
        CommentEntry first = row("review-1", "Sturdy", 5, PUBLISHED);
        CommentEntry second = row("review-2", "Sturdy", 5, PUBLISHED);

        assertThat(Stream.of(importRows(first), importRows(second, first), importRows(first, second))
                        .map(ImportReport::comments))
                .containsExactly(2, 2, 0);
    }

    @ParameterizedTest
    @NullSource
    @ValueSource(strings = "review-1")
    void aRowThatRepeatsAnotherIsNamed(String id) {
        CommentEntry row = row(id, "Sturdy", 5, PUBLISHED);

        assertThat(omissionsOf(importRows(row, row))).containsExactly("REPEATED_ROWS [2]");
    }

    @Test
    void theSameReviewUnderTheIdOfAnotherAppIsNotAddedAgain() {
        importRows(row("review-1", "Sturdy", 5, PUBLISHED));

        assertThat(importRows(row("98765432", "Sturdy", 5, PUBLISHED)).comments())
                .isZero();
    }

    @Test
    void aRowNumberThatAnotherFileAlsoUsesOverwritesNothing() {
        importRows(row("1", "Sturdy", 5, PUBLISHED));

        importRows(new CommentEntry(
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
        importRows(row("review-1", "Cracked", 1, PUBLISHED));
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

        assertThat(omissionsOf(importRows(renamed))).containsExactly("ERASED_PEOPLE [2]");
    }

    @Test
    void theReportOffersToVerifyTheReviewsThatAnsweredARequestAndAnOptionDoesSo() {
        List<CommentEntry> rows = List.of(row("review-1", "Asked", 5, PUBLISHED));

        assertThat(run(List.of(), rows, false).verifiable()).isOne();
        assertThat(theReview().details().verified()).isFalse();

        finish(fileOf(List.of(), rows, false).withVerifyRequested(true));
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

    private ImportReport importRows(CommentEntry... rows) {
        return run(List.of(), List.of(rows), false);
    }

    private static Stream<String> omissionsOf(ImportReport report) {
        return report.omissions().stream().map(omitted -> omitted.kind() + " " + omitted.rows());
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
