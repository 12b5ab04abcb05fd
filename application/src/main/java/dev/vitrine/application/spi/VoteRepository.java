package dev.vitrine.application.spi;

import dev.vitrine.domain.comment.CommentId;
import dev.vitrine.domain.comment.Vote;
import java.util.Collection;
import java.util.Map;

/** Votes. Writes need the lock of the comment's subject. */
public interface VoteRepository {
    /** Leaves out the comments that the voter has no vote on. */
    Map<CommentId, Vote> votesOn(Collection<CommentId> ids, String voterId);

    Map<CommentId, Vote> votesBy(String voterId);

    void save(CommentId id, String voterId, Vote vote);

    void deleteOn(CommentId id);
}
