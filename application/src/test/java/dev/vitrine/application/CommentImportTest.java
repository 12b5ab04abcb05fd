package dev.vitrine.application;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.argThat;
import static org.mockito.ArgumentMatchers.eq;
import static org.mockito.Mockito.verify;

import dev.vitrine.application.comment.CommentQuery;
import dev.vitrine.application.imports.ImportReport;
import dev.vitrine.application.person.People;
import dev.vitrine.domain.catalog.SubjectKind;
import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.comment.CommentId;
import dev.vitrine.domain.comment.CommentPhoto;
import dev.vitrine.domain.comment.CommentStatus;
import dev.vitrine.domain.comment.RemarkEdit;
import dev.vitrine.domain.failure.ErrorCode;
import dev.vitrine.domain.imports.CommentEntry;
import dev.vitrine.domain.imports.ImportId;
import dev.vitrine.domain.imports.Omission;
import dev.vitrine.domain.value.Ids;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CommentImportTest extends ImportTest {
    private static final String EMAIL = "a@example.com";
    private static final String PHOTO = "http://a.example/9x9";

    /** Four pending reviews with a reply each. The last two are of an unknown product. */
    private static final List<CommentEntry> REVIEWS = List.of(
            review(2, "jug", EMAIL, List.of(PHOTO, "file.png")),
            review(3, "jug", null, List.of()),
            review(4, "gone", null, List.of()),
            review(5, "gone", null, List.of()));

    @Test
    void aDryRunCountsWhatWouldBeAdded() {
        ImportReport report = dryRun(List.of(), REVIEWS);

        assertThat(report.comments()).isEqualTo(4);
        assertThat(report.photos()).isOne();
        assertThat(report.products()).isZero();
        assertThat(report.images()).isZero();
    }

    @Test
    void anUnknownProductIsReportedOnce() {
        assertThat(problemRowsOf(dryRun(List.of(), REVIEWS)))
                .containsExactly(tuple(4, ErrorCode.PRODUCT_DOES_NOT_EXIST));
    }

    @Test
    void anArticleIsNotFoundByAProductsHandle() {
        var row = new CommentEntry(
                4,
                SubjectKind.ARTICLE,
                "jug",
                null,
                null,
                RemarkEdit.of(null, "New", null),
                CommentStatus.PUBLISHED,
                null,
                null,
                null);

        assertThat(problemRowsOf(importComments(row))).containsExactly(tuple(4, ErrorCode.ARTICLE_DOES_NOT_EXIST));
    }

    @Test
    void aReplyWaitsWithItsReview() {
        assertThat(run(List.of(), REVIEWS, false).pending()).isEqualTo(4);
    }

    @Test
    void aSecondRunCanPublishWhatTheFirstLeftPending() {
        run(List.of(), REVIEWS, false);

        assertAddsNothing(run(List.of(), REVIEWS, true));
        assertThat(current().tally().comments()).isEqualTo(4);
    }

    @Test
    void aReviewKeepsItsVerifiedMark() {
        run(List.of(), REVIEWS, false);

        assertThat(theReview().details().verified()).isTrue();
    }

    @Test
    void aPhotoIsPublishedWithItsReview() {
        run(List.of(), REVIEWS, false);
        run(List.of(), REVIEWS, true);

        assertThat(theReview().photos()).singleElement().matches(CommentPhoto::isPublic);
    }

    @Test
    void aReplyMayComeBeforeItsParentInTheFile() {
        CommentId parent = newId();
        List<CommentEntry> file = List.of(
                threaded(2, newId(), parent, CommentStatus.PUBLISHED),
                threaded(3, parent, null, CommentStatus.DELETED));

        assertThat(dryRun(List.of(), file).comments()).isEqualTo(2);
        assertThat(run(List.of(), file, false).comments()).isEqualTo(2);
        assertThat(current().tally().comments()).isOne();
    }

    @Test
    void aThreadIsNotAddedAgain() {
        CommentId parent = newId();
        List<CommentEntry> file = List.of(
                threaded(2, newId(), parent, CommentStatus.PUBLISHED),
                threaded(3, parent, null, CommentStatus.DELETED));
        run(List.of(), file, false);

        ImportReport second = run(List.of(), file, false);

        assertAddsNothing(second);
        assertThat(second.problems()).isEmpty();
    }

    @Test
    void aReplyWithoutAParentIsAProblemOnEveryRun() {
        List<CommentEntry> file = List.of(threaded(4, newId(), newId(), CommentStatus.PUBLISHED));

        assertThat(List.of(dryRun(List.of(), file), run(List.of(), file, false), run(List.of(), file, false)))
                .allSatisfy(report -> {
                    assertAddsNothing(report);
                    assertThat(problemRowsOf(report)).containsExactly(tuple(4, ErrorCode.COMMENT_DOES_NOT_EXIST));
                });
    }

    @Test
    void aSecondRunAddsTheMarkThatTheFirstLacked() {
        importComments(withoutReply(CommentStatus.PUBLISHED, CommentEntry.Details.NONE));
        importComments(review(2, "jug", EMAIL, List.of()));

        assertThat(theReview().details().verified()).isTrue();
        assertThat(audited()).doesNotContain("purchaseCreate");
    }

    @Test
    void aSecondRunAddsNoPhotoToAReviewThatHasOthers() {
        importComments(withoutReply(CommentStatus.PUBLISHED, CommentEntry.Details.NONE));
        ok(addPhoto(admin, theReview()));

        ImportReport report = importComments(review(2, "jug", EMAIL, List.of(PHOTO)));

        assertThat(report.photos()).isZero();
        assertThat(report.comments()).as("the reply").isOne();
        assertThat(report.problems()).isEmpty();
    }

    @Test
    void aSecondFileIsToldWhatItCouldNotChange() {
        run(List.of(), List.of(review(2, "jug", EMAIL, List.of(PHOTO + "?v=1"))), true);
        CommentEntry.Details otherPhotos = review(2, "jug", EMAIL, List.of(PHOTO + "?v=2", "http://a.example/8x8"))
                .details();

        assertThat(importComments(withoutReply(CommentStatus.REJECTED, otherPhotos))
                        .omissions())
                .extracting(ImportReport.Omitted::kind, ImportReport.Omitted::count)
                .containsExactly(tuple(Omission.PHOTOS, 2), tuple(Omission.HIDDEN_STATUSES, 2));
    }

    @Test
    void theRowsOfAnErasedEmailStayOut() {
        run(List.of(), REVIEWS, true);
        erase(null, "A@example.com");

        assertThat(run(List.of(), REVIEWS, true).omissions())
                .extracting(ImportReport.Omitted::kind)
                .containsExactly(Omission.ERASED_PEOPLE);
    }

    @Test
    void theRowsOfAnErasedIdStayOut() {
        erase("ada", EMAIL);

        assertAddsNothing(importComments(threaded(2, newId(), null, CommentStatus.PUBLISHED)));
    }

    @Test
    void whatAPersonWritesAfterTheirErasureComesIn() {
        erase("ada", EMAIL);
        var later = new CommentEntry(
                3,
                SubjectKind.PRODUCT,
                "jug",
                "Ada",
                EMAIL,
                RemarkEdit.of("t".repeat(300), "New", null),
                CommentStatus.PUBLISHED,
                shop.now().plusSeconds(1),
                new CommentEntry.Reply("Thanks", WRITTEN),
                null);

        assertThat(importComments(later).comments()).isEqualTo(2);
    }

    @Test
    void anErasureBlanksOnlyTheProblemsThatQuoteThePerson() {
        ImportId id = finish(fileOf(
                        List.of(),
                        List.of(review(2, EMAIL, null, List.of()), review(3, "gone", null, List.of())),
                        false))
                .id();
        erase("ada", EMAIL);

        assertThat(ok(useCases.imports().get(admin, id, ERRORS)).report().problems())
                .extracting(ImportReport.Problem::message)
                .satisfiesExactly(
                        first -> assertThat(first).isEqualTo("[erased]"),
                        second -> assertThat(second).contains("gone"));
    }

    @Test
    void theExportWritesFiveHundredCommentsAtATime() throws IOException {
        run(
                List.of(),
                IntStream.range(0, 251)
                        .mapToObj(row -> review(row, "jug", null, List.of()))
                        .toList(),
                false);

        export();

        verify(shop.exports).write(argThat(page -> page.size() == 500), eq(true), any());
        verify(shop.exports).write(argThat(page -> page.size() == 2), eq(false), any());
    }

    @Test
    void theExportIsAudited() throws IOException {
        export();

        assertThat(audited()).endsWith("commentExport");
    }

    private static CommentId newId() {
        return new CommentId(Ids.next(CommentId.PREFIX, WRITTEN));
    }

    private static CommentEntry withoutReply(CommentStatus status, CommentEntry.Details details) {
        return new CommentEntry(
                2,
                SubjectKind.PRODUCT,
                "jug",
                "Ada",
                EMAIL,
                REVIEWS.get(0).content(),
                status,
                WRITTEN,
                null,
                null,
                details);
    }

    private Comment theReview() {
        List<Comment> found = ok(useCases.comments().list(admin, new CommentQuery(null, EMAIL, PAGE), ERRORS))
                .items();
        assertThat(found).hasSize(1);
        return found.get(0);
    }

    private void erase(String authorId, String email) {
        ok(useCases.people().erase(admin, new People.PersonQuery(authorId, email), ERRORS));
    }

    private void export() throws IOException {
        ok(useCases.imports().exportComments(admin, ERRORS)).writeTo(OutputStream.nullOutputStream());
    }
}
