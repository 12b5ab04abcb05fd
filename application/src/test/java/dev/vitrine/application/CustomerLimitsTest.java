package dev.vitrine.application;

import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.comment.CommentStatus;
import dev.vitrine.domain.failure.Reason;
import java.time.Duration;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CustomerLimitsTest extends ServiceTest {
    @Test
    void aCustomerVotesAThousandTimesInAMinute() {
        Comment comment = ok(write(moderator, null));

        IntStream.range(0, 1000).forEach(i -> ok(vote(customer, comment, i % 2 == 0 ? 1 : -1)));

        assertRefused(vote(customer, comment, 1), Reason.VOTE_THROTTLE_EXCEEDED);
    }

    @Test
    void aCustomerEditsAThousandTimesInAMinute() {
        Comment comment = ok(write(customer, null));

        IntStream.range(0, 1000).forEach(i -> ok(edit(customer, comment, "Edit " + i, null)));

        assertRefused(edit(customer, comment, "One more", null), Reason.EDIT_THROTTLE_EXCEEDED);
    }

    @Test
    void aCustomerAddsTwoHundredPhotosInADay() {
        assertRefused(addPhoto(customer, addTwoHundredPhotos()), Reason.DAILY_PHOTOS_EXCEEDED);
    }

    @Test
    void theLimitOnPhotosEndsWithTheDay() {
        addTwoHundredPhotos();
        shop.skip(Duration.ofDays(1));

        assertAccepted(addPhoto(customer, ok(write(customer, null))));
    }

    private Comment addTwoHundredPhotos() {
        Comment comment = ok(write(customer, null));
        moderate(CommentStatus.REJECTED, comment);

        for (int i = 0; i < 200; i++) {
            ok(useCases.photos()
                    .delete(customer, ok(addPhoto(customer, comment)).id(), ERRORS));
            shop.skip(Duration.ofSeconds(16));
        }

        return comment;
    }
}
