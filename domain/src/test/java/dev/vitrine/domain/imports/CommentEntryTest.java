package dev.vitrine.domain.imports;

import static dev.vitrine.domain.Examples.JUG;
import static dev.vitrine.domain.Examples.LATER;
import static dev.vitrine.domain.Examples.NOW;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.domain.Examples;
import dev.vitrine.domain.catalog.SubjectKey;
import dev.vitrine.domain.catalog.SubjectKind;
import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.comment.CommentId;
import dev.vitrine.domain.comment.CommentStatus;
import dev.vitrine.domain.comment.CommentThread;
import dev.vitrine.domain.comment.RejectionReason;
import dev.vitrine.domain.comment.RemarkEdit;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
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

    private static CommentEntry entry(CommentStatus status) {
        return new CommentEntry(
                2, SubjectKind.PRODUCT, "jug", "Ada", null, RemarkEdit.of(null, "Good", 5.0), status, NOW, null, null);
    }

    private static Comment toComment(CommentEntry entry) {
        return entry.toComment(CommentThread.on(JUG), "ada", LATER);
    }
}
