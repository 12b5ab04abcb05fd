package dev.vitrine.application;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.application.call.Caller;
import dev.vitrine.domain.access.Role;
import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.comment.CommentStatus;
import dev.vitrine.domain.comment.Report;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ReportsTest extends ServiceTest {
    private final Caller reader = someone(Role.CUSTOMER);
    private final Comment comment = ok(write(customer, null));

    @BeforeEach
    void reportAndApprove() {
        assertThat(canReport()).isTrue();
        ok(report(reader, comment, "First"));
        assertThat(canReport()).isFalse();
        moderate(CommentStatus.PUBLISHED, comment);
    }

    @Test
    void aCommentThatWasApprovedCannotBeQueuedAgainByTheSameReader() {
        assertThat(canReport()).isFalse();
        assertThat(ok(report(reader, comment, "Second")).details().reportCount())
                .isZero();
    }

    @Test
    void aCommentThatWasEditedSinceItsApprovalCanBeReportedAgain() {
        ok(edit(customer, comment, "Abuse", null));

        assertThat(canReport()).isTrue();
        ok(report(reader, comment, "Second"));
        assertThat(ok(useCases.comments().reactions(moderator, List.of(stored(comment)), ERRORS))
                        .get(comment.id())
                        .reports())
                .extracting(Report::note)
                .containsExactly("Second");
    }

    @Test
    void aCommentThatGotAPhotoSinceItsApprovalCanBeReportedAgain() {
        ok(addPhoto(customer, comment));

        assertThat(ok(report(reader, comment, "Second")).details().reportCount())
                .isOne();
    }

    @Test
    void aVoteDoesNotAllowASecondReport() {
        ok(vote(moderator, comment, 1));

        assertThat(canReport()).isFalse();
    }

    private boolean canReport() {
        return ok(useCases.comments().canReport(reader, List.of(stored(comment)), ERRORS))
                .get(comment.id())
                .allowed();
    }
}
