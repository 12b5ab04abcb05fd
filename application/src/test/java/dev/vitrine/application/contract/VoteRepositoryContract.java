package dev.vitrine.application.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.comment.Vote;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

abstract class VoteRepositoryContract extends PortContract {
    private static final Vote UP = new Vote(1);
    private static final Vote DOWN = new Vote(-1);
    private Comment comment;

    @BeforeEach
    void voteUp() {
        comment = insertComment();
        save(comment, "ada", UP);
    }

    @Test
    void aNewVoteReplacesTheVotersLast() {
        save(comment, "ada", DOWN);

        assertThat(ports.votes().votesBy("ada")).isEqualTo(Map.of(comment.id(), DOWN));
    }

    @Test
    void aWithdrawnVoteIsLeftOut() {
        save(comment, "ada", Vote.NONE);

        assertThat(ports.votes().votesBy("ada")).isEmpty();
    }

    @Test
    void votesAreLookedUpOnlyOnTheNamedComments() {
        save(insertComment(), "ada", DOWN);

        assertThat(ports.votes().votesOn(List.of(comment.id(), insertComment().id()), "ada"))
                .isEqualTo(Map.of(comment.id(), UP));
    }

    @Test
    void voterIdsAreComparedExactly() {
        save(comment, "big bob", DOWN);

        assertThat(ports.votes().votesBy("bob")).isEmpty();
    }

    @Test
    void allVotesOnACommentCanBeDeleted() {
        Comment other = insertComment();
        save(other, "ada", DOWN);
        write(() -> ports.votes().deleteOn(comment.id()));

        assertThat(ports.votes().votesBy("ada")).containsOnlyKeys(other.id());
    }

    @Test
    void votesAreDeletedWithTheirComment() {
        write(() -> ports.comments().delete(comment.id()));

        assertThat(ports.votes().votesBy("ada")).isEmpty();
    }

    @Test
    void votesAreDeletedWithTheirSubject() {
        write(() -> ports.subjects().deleteSome(comment.subject().id()));

        assertThat(ports.votes().votesBy("ada")).isEmpty();
    }

    private void save(Comment on, String voterId, Vote vote) {
        write(() -> ports.votes().save(on.id(), voterId, vote));
    }
}
