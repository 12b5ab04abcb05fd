package dev.vitrine.application;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.application.call.Caller;
import dev.vitrine.application.comment.Comments;
import dev.vitrine.domain.access.Role;
import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.comment.CommentStatus;
import dev.vitrine.domain.failure.Reason;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class RepeatedRequestsTest extends ServiceTest {
    private final Caller voter = someone(Role.CUSTOMER).withIdempotencyKey("k");
    private final Comment comment = ok(write(customer, 4.0));

    @Test
    void aRepeatIsRefusedOnceItsCommentIsHiddenFromTheCaller() {
        ok(vote(voter, comment, 1));
        moderate(CommentStatus.REJECTED, comment);

        assertRefused(vote(voter, comment, 1), Reason.COMMENT_DOES_NOT_EXIST);
    }

    @Test
    void aRepeatIsRefusedOnceItsCommentIsDeleted() {
        ok(report(voter, comment, null));
        moderate(CommentStatus.DELETED, comment);

        assertRefused(report(voter, comment, null), Reason.COMMENT_DOES_NOT_EXIST);
    }

    @Test
    void aRepeatDoesNotShowTextThatAnotherAuthorHasTakenBack() {
        ok(vote(voter, comment, 1));
        ok(edit(customer, comment, "Milder", 4.0));

        assertThat(ok(vote(voter, comment, 1)).remark().body()).isEqualTo("Milder");
    }

    @Test
    void anAuthorsRepeatShowsThatTheCommentWasRejected() {
        moderate(CommentStatus.REJECTED, ok(write(voter, 1.0)));

        assertThat(ok(write(voter, 1.0)).status()).isEqualTo(CommentStatus.REJECTED);
    }

    @Test
    void anAuthorsRepeatAfterTheirOwnEditGetsTheFirstOutcome() {
        Comment first = ok(write(voter, 1.0));
        ok(edit(voter.withIdempotencyKey(null), first, "Later", 1.0));

        assertThat(ok(write(voter, 1.0))).isEqualTo(first);
    }

    @Test
    void aRepeatedUploadIsRefusedOnceItsPhotoIsDeleted() {
        Caller author = customer.withIdempotencyKey("k");
        ok(useCases.photos().delete(moderator, ok(addPhoto(author, comment)).id(), ERRORS));

        assertRefused(addPhoto(author, comment), Reason.PHOTO_DOES_NOT_EXIST);
    }

    @Test
    void aRepeatedModerationLeavesOutWhatWasDeletedSince() {
        Supplier<Comments.Moderated> reject = () -> ok(useCases.comments()
                .moderate(moderator.withIdempotencyKey("k"), List.of(comment.id()), CommentStatus.REJECTED, ERRORS));
        reject.get();
        ok(useCases.comments().delete(customer, comment.id(), ERRORS));

        assertThat(reject.get().comments()).isEmpty();
    }
}
