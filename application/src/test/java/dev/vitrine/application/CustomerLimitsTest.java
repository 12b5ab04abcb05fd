package dev.vitrine.application;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.comment.CommentStatus;
import java.time.Duration;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CustomerLimitsTest extends ServiceTest {
    @Test
    void aCustomerVotesAThousandTimesInAMinute() {
        Comment comment = ok(write(moderator, null));

        IntStream.range(0, 1000).forEach(i -> ok(vote(customer, comment, i % 2 == 0 ? 1 : -1)));

        assertThat(outcome(vote(customer, comment, 1))).isEqualTo("VOTE_THROTTLE_EXCEEDED");
    }

    @Test
    void aCustomerEditsAThousandTimesInAMinute() {
        Comment comment = ok(write(customer, null));

        IntStream.range(0, 1000).forEach(i -> ok(edit(customer, comment, "Edit " + i, null)));

        assertThat(outcome(edit(customer, comment, "One more", null))).isEqualTo("EDIT_THROTTLE_EXCEEDED");
    }

    @Test
    void aCustomerAddsTwoHundredPhotosInADay() {
        Comment comment = ok(write(customer, null));
        moderate(CommentStatus.REJECTED, comment);

        for (int i = 0; i < 200; i++) {
            ok(useCases.photos()
                    .delete(customer, ok(addPhoto(customer, comment)).id(), ERRORS));
            shop.skip(Duration.ofSeconds(16));
        }

        assertThat(outcome(addPhoto(customer, comment))).isEqualTo("DAILY_PHOTOS_EXCEEDED");
        shop.skip(Duration.ofDays(1));
        assertThat(outcome(addPhoto(customer, ok(write(customer, null))))).isEqualTo("OK");
    }
}
