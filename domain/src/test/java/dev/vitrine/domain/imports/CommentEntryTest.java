package dev.vitrine.domain.imports;

import static dev.vitrine.domain.Examples.JUG;
import static dev.vitrine.domain.Examples.LATER;
import static dev.vitrine.domain.Examples.NOW;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.domain.Examples;
import dev.vitrine.domain.catalog.ProductId;
import dev.vitrine.domain.catalog.SubjectKey;
import dev.vitrine.domain.catalog.SubjectKind;
import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.comment.CommentId;
import dev.vitrine.domain.comment.CommentStatus;
import dev.vitrine.domain.comment.CommentThread;
import dev.vitrine.domain.comment.RejectionReason;
import dev.vitrine.domain.comment.RemarkEdit;
import dev.vitrine.domain.value.Digest;
import java.time.Instant;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommentEntryTest {
    private static final CommentId ID = Examples.review().id();

    @Test
    void aCommentFromAnotherInstallationKeepsWhatItWasThere() {
        Comment comment = toComment(entry(CommentStatus.REJECTED)
                .withOriginal(new CommentEntry.Original(ID, null, "ada", 3, LATER, false, true, RejectionReason.SPAM)));

        assertThat(comment.id()).isEqualTo(ID);
        assertThat(comment.score()).isEqualTo(3);
        assertThat(comment.editedAt()).isEqualTo(LATER);
        assertThat(comment.author().staff()).isTrue();
        assertThat(comment.details().rejectionReason()).isEqualTo(RejectionReason.SPAM);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aPlaceholderIsHiddenIfItWasHiddenThere(boolean hidden) {
        CommentEntry entry = entry(CommentStatus.DELETED)
                .withOriginal(new CommentEntry.Original(ID, null, null, 0, null, hidden, false, null));

        assertThat(toComment(entry).hiddenPlaceholder()).isEqualTo(hidden);
    }

    @Test
    void aReviewerInAnAppsFileIsNotStaff() {
        assertThat(toComment(entry(CommentStatus.PUBLISHED)).author().staff()).isFalse();
    }

    @Test
    void aReplyIsNeverOlderThanItsReview() {
        assertThat(new CommentEntry.Reply("Thanks", Instant.EPOCH)
                        .under(Examples.review())
                        .createdAt())
                .isEqualTo(NOW);
        assertThat(new CommentEntry.Reply("Thanks", LATER)
                        .under(Examples.review())
                        .createdAt())
                .isEqualTo(LATER);
    }

    @Test
    void theSubjectIsLookedUpByTheNamesThatTheRowHas() {
        var details = new CommentEntry.Details("7", "S-1", false, false, 0, List.of(), false);
        var entry = new CommentEntry(
                2,
                SubjectKind.PRODUCT,
                "",
                null,
                null,
                RemarkEdit.of(null, "Good", null),
                CommentStatus.PUBLISHED,
                NOW,
                null,
                null,
                details);

        assertThat(entry.subjectKeys())
                .containsExactly(
                        new SubjectKey(SubjectKey.Type.EXTERNAL_ID, "7"), new SubjectKey(SubjectKey.Type.SKU, "S-1"));
        assertThat(entry.subjectName()).isEqualTo("7");
    }

    @Test
    void aRowsKeyDependsOnItsSubject() {
        CommentEntry entry = entry(CommentStatus.PENDING);

        assertThat(entry.key(JUG.id()))
                .isEqualTo(entry.published().verified().key(JUG.id()))
                .isNotEqualTo(entry.key(new ProductId("")));
    }

    @ParameterizedTest
    @CsvSource({"123456, false", "1234567, true", "review-1, true"})
    void onlyAnIdThatIsNoRowNumberSurvivesAChangeOfName(String id, boolean same) {
        Function<String, Digest> sourceIdOf = name -> new CommentEntry(
                        2,
                        SubjectKind.PRODUCT,
                        "jug",
                        name,
                        null,
                        RemarkEdit.of(null, "Good", 5.0),
                        CommentStatus.PUBLISHED,
                        NOW,
                        null,
                        null,
                        CommentEntry.Details.NONE.withSource(id, false))
                .sourceId(JUG.id())
                .orElseThrow();

        assertThat(sourceIdOf.apply("Ada").equals(sourceIdOf.apply("Bob"))).isEqualTo(same);
    }

    @ParameterizedTest
    @CsvSource({"PENDING, PENDING", "DELETED, PUBLISHED"})
    void aReplyTakesTheStatusOfItsReviewUnlessThatIsAPlaceholder(CommentStatus ofReview, CommentStatus ofReply) {
        assertThat(new CommentEntry.Reply("Thanks", null)
                        .under(toComment(entry(ofReview)))
                        .status())
                .isEqualTo(ofReply);
    }

    @ParameterizedTest
    @CsvSource({
        "Ada, bob@example.com, 0, true",
        "Bob, ada@example.com, 9, false",
        "Bob, , 0, true",
        "Ada, , 9, true",
        "Bob, , 9, false",
        "Bob, , , false",
        ", , , true"
    })
    void aRowIsAVersionOfACommentUnlessMoreDiffersThanAgrees(
            String name, String email, Integer secondsLater, boolean version) {
        var row = new CommentEntry(
                2,
                SubjectKind.PRODUCT,
                "jug",
                name,
                email,
                RemarkEdit.of(null, "Good", 5.0),
                CommentStatus.PUBLISHED,
                secondsLater == null ? null : NOW.plusSeconds(secondsLater),
                null,
                null);

        assertThat(row.mayBeVersionOf(Examples.review())).isEqualTo(version);
    }

    @ParameterizedTest
    @CsvSource({"PUBLISHED, false", "PENDING, true"})
    void anErasedRowsPlaceholderIsHiddenIfTheRowWas(CommentStatus status, boolean hidden) {
        CommentEntry row = entry(status).withOriginal(new CommentEntry.Original(ID, null, "ada", 0, null));

        assertThat(toComment(row.asPlaceholder()).hiddenPlaceholder()).isEqualTo(hidden);
    }

    private static CommentEntry entry(CommentStatus status) {
        return new CommentEntry(
                2, SubjectKind.PRODUCT, "jug", "Ada", null, RemarkEdit.of(null, "Good", 5.0), status, NOW, null, null);
    }

    private static Comment toComment(CommentEntry entry) {
        return entry.toComment(CommentThread.on(JUG), "ada", LATER);
    }
}
