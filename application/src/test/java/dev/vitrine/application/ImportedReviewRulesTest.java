package dev.vitrine.application;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.application.imports.ImportReport;
import dev.vitrine.domain.catalog.SubjectKind;
import dev.vitrine.domain.comment.CommentStatus;
import dev.vitrine.domain.comment.RemarkEdit;
import dev.vitrine.domain.imports.CommentEntry;
import dev.vitrine.domain.imports.Omission;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Which rows of an import become reviews. */
class ImportedReviewRulesTest extends ImportTest {
    private static final RemarkEdit GOOD = RemarkEdit.of(null, "Good", 5.0);

    @Test
    void aReviewMayBeStarsAlone() {
        importRows(anonymous(2, RemarkEdit.of(null, null, 4.0), null));

        assertThat(current().tally().average()).isEqualTo(4.0);
    }

    @Test
    void aRatingOutsideTheScaleRefusesItsRow() {
        ImportReport report =
                importRows(anonymous(2, RemarkEdit.of(null, "Nice", 6.0), null), anonymous(3, GOOD, null));

        assertThat(problemsOf(report)).containsExactly("row 2 INVALID");
        assertThat(report.comments()).isOne();
    }

    @Test
    void identicalRowsWithoutAnEmailAreSeparateReviews() {
        assertThat(importRows(anonymous(2, GOOD, null), anonymous(3, GOOD, null))
                        .comments())
                .isEqualTo(2);
    }

    @Test
    void identicalRowsWithoutAnEmailAreNotAddedAgain() {
        importRows(anonymous(2, GOOD, null), anonymous(3, GOOD, null));

        assertThat(importRows(anonymous(2, GOOD, null), anonymous(3, GOOD, null))
                        .comments())
                .isZero();
    }

    @Test
    void theThrottleOnCommentsDoesNotApply() {
        CommentEntry[] rows = IntStream.range(2, 12)
                .mapToObj(row -> anonymous(row, GOOD, null))
                .toArray(CommentEntry[]::new);

        assertThat(importRows(rows).comments()).isEqualTo(10);
    }

    @Test
    void aLongTitleIsTruncatedInsteadOfRefusingItsReview() {
        ImportReport report = importRows(anonymous(2, RemarkEdit.of("t".repeat(201), "Good", 5.0), null));

        assertThat(report.comments()).isOne();
        assertThat(report.problems()).isEmpty();
        assertThat(report.omissions()).map(ImportReport.Omitted::kind).containsExactly(Omission.ENDS_OF_LONG_TEXTS);
    }

    @Test
    void aReplyThatIsTooLongIsRefusedWithoutItsReview() {
        ImportReport report = importRows(anonymous(2, GOOD, new CommentEntry.Reply("r".repeat(10_001), null)));

        assertThat(problemsOf(report)).containsExactly("row 2 TOO_LONG");
        assertThat(report.comments()).isOne();
    }

    @Test
    void anUnmoderatedReviewDoesNotCountInTheRating() {
        importRows(review(2, "jug", null, List.of()));

        assertThat(current().tally().ratings()).isZero();
    }

    @Test
    void aLaterRunWithPublishPendingPublishesAnUnmoderatedReviewWithItsReply() {
        List<CommentEntry> rows = List.of(review(2, "jug", null, List.of()));
        run(List.of(), rows, false);

        run(List.of(), rows, true);

        assertThat(current().tally().comments()).isEqualTo(2);
    }

    @Test
    void eachImportedReviewHasAnAuditEntry() {
        importRows(anonymous(2, GOOD, null), anonymous(3, GOOD, null));

        assertThat(audited()).filteredOn("commentCreate"::equals).hasSize(2);
    }

    private ImportReport importRows(CommentEntry... rows) {
        return run(List.of(), List.of(rows), false);
    }

    private static Stream<String> problemsOf(ImportReport report) {
        return report.problems().stream().map(problem -> "row " + problem.row() + " " + problem.code());
    }

    private static CommentEntry anonymous(int row, RemarkEdit content, CommentEntry.Reply reply) {
        return new CommentEntry(
                row, SubjectKind.PRODUCT, "jug", null, null, content, CommentStatus.PUBLISHED, WRITTEN, reply, null);
    }
}
