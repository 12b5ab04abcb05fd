package dev.vitrine.application;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.application.call.Caller;
import dev.vitrine.application.comment.Comments;
import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.comment.CommentStatus;
import dev.vitrine.domain.comment.Report;
import dev.vitrine.domain.comment.Vote;
import dev.vitrine.domain.failure.Reason;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ReactionsTest extends ServiceTest {
    private final Comment comment = ok(write(moderator, null));

    @Test
    void onlyAVotersLastVoteCounts() {
        Stream.of(1, 1, -1).forEach(value -> ok(vote(customer, comment, value)));

        assertThat(stored(comment).score()).isEqualTo(-1);
        assertThat(reactionsFor(customer).myVote()).isEqualTo(new Vote(-1));
    }

    @Test
    void aVoteIsAtMostOne() {
        assertRefused(vote(customer, comment, 2), Reason.NOT_ONE_OF);
    }

    @Test
    void nobodyVotesOnTheirOwnComment() {
        assertRefused(vote(moderator, comment, 1), Reason.OWN_COMMENT);
    }

    @Test
    void repliesAreCounted() {
        ok(reply(moderator, comment));

        assertThat(reactionsFor(customer).replyCount()).isOne();
    }

    @Test
    void aRepeatedReportCountsOnce() {
        IntStream.range(0, 3).forEach(i -> ok(report(customer, comment, "Odd")));

        assertThat(reactionsFor(moderator).reports()).extracting(Report::note).containsExactly("Odd");
        assertThat(useCases.comments().detailsOf(moderator, stored(comment)).reportCount())
                .isOne();
    }

    @Test
    void onlyModeratorsSeeReports() {
        ok(report(customer, comment, "Odd"));

        assertThat(reactionsFor(customer).reports()).isNull();
        assertThat(useCases.comments().detailsOf(visitor, stored(comment)).reportCount())
                .isZero();
    }

    @Test
    void nobodyReportsTheirOwnComment() {
        assertRefused(report(moderator, comment, null), Reason.OWN_COMMENT_REPORTED);
    }

    @Test
    void aDecisionClosesTheReports() {
        ok(report(customer, comment, "Odd"));
        moderate(CommentStatus.PUBLISHED, comment);

        assertThat(reactionsFor(moderator).reports()).isEmpty();
    }

    private Comments.Reactions reactionsFor(Caller caller) {
        return ok(useCases.comments().reactions(caller, List.of(stored(comment)), ERRORS))
                .get(comment.id());
    }
}
