package dev.vitrine.integration.exports;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.domain.comment.CommentStatus;
import dev.vitrine.domain.comment.RemarkEdit;
import dev.vitrine.domain.imports.CommentEntry;
import dev.vitrine.domain.imports.Layout;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What single rows of an export of reviews become. */
class ReviewRowsTest {
    private static final String SHOPIFY = "product_handle,state,rating,author,body,reply,created_at,replied_at\n";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "jug,odd,3,Ed,Nice,,,",
                "jug,pending,3,Flo,Nice,,soon,",
                "jug,pending,3,Gil,Nice, really,,2025-01-01,x"
            })
    void aRowWithAnUnreadableStateOrDateOrWithTooManyCellsIsRefusedAlone(String row) {
        ReadExport export = ReadExport.of(SHOPIFY + row + "\njug,published,5,Ann,Good,,,\n", folder);

        assertThat(export.notes()).singleElement().asString().startsWith("2 ");
        assertThat(export.comments()).map(CommentEntry::authorName).containsExactly("Ann");
    }

    @Test
    void aReplyWithAnUnreadableDateIsRefusedWithoutItsReview() {
        ReadExport export = ReadExport.of(SHOPIFY + "jug,published,3,Cy,Fine,Hi,,soon\n", folder);

        assertThat(export.notes()).containsExactly("2 NOT_A_DATE");
        assertThat(export.comments())
                .singleElement()
                .extracting(CommentEntry::reply)
                .isNull();
    }

    @Test
    void aJudgeMeReviewMayBeStarsAlone() {
        ReadExport export = ReadExport.of("""
                title,body,rating,review_date,curated,reviewer_name,reviewer_email,product_handle
                ,,4,2025-06-22 12:00:00 UTC,ok,Ada,,jug
                """, folder);

        assertThat(export.layout()).isEqualTo(Layout.JUDGE_ME_REVIEWS);
        assertThat(export.comments()).map(CommentEntry::content).containsExactly(RemarkEdit.of(null, null, 4.0));
    }

    @ParameterizedTest
    @CsvSource({"not-yet, PENDING, true", "spam, REJECTED, false", "ok, PUBLISHED, false"})
    void onlyAReviewThatJudgeMeHasNotYetCuratedIsUnmoderated(
            String curated, CommentStatus status, boolean unmoderated) {
        CommentEntry entry = ReadExport.of("body,rating,curated,product_handle\nFine,4," + curated + ",jug\n", folder)
                .comments()
                .get(0);

        assertThat(entry.status()).isEqualTo(status);
        assertThat(entry.details().unmoderated()).isEqualTo(unmoderated);
    }
}
