package dev.vitrine.application.comment.spi;

import dev.vitrine.domain.catalog.SubjectId;
import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.comment.CommentId;
import dev.vitrine.domain.comment.CommentSort;
import dev.vitrine.domain.comment.CommentStatus;
import dev.vitrine.domain.comment.CommentThread;
import dev.vitrine.domain.comment.Vote;
import dev.vitrine.domain.page.Page;
import dev.vitrine.domain.page.Window;
import dev.vitrine.domain.policy.Scope;
import dev.vitrine.domain.value.Digest;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Comments and their votes. Writes need the lock of the comment's subject. */
public interface CommentRepository {
    List<Comment> findAll(Collection<CommentId> ids);

    default Optional<Comment> find(CommentId id) {
        return findAll(List.of(id)).stream().findFirst();
    }

    /** Newest first. */
    Page<Comment> list(
            Scope scope, @Nullable CommentStatus status, @Nullable String authorEmail, Window<Comment> window);

    /** A page for each thread, however long the threads are. */
    Map<CommentThread, Page<Comment>> pagesOf(
            Collection<CommentThread> threads, Scope scope, CommentSort sort, Window<Comment> window);

    boolean hasReplies(CommentId id);

    List<Comment> repliesTo(Comment parent);

    /** Whether the author's comments on the subject wait for approval, as they do after a rejection. */
    boolean isHeld(SubjectId subject, String authorId);

    void setHeld(SubjectId subject, String authorId, boolean held);

    boolean hasReview(SubjectId product, String reviewerId);

    Optional<Comment> findImported(Digest importKey);

    /** The id that an earlier import gave to the author with this address. */
    Optional<String> importedAuthorId(String email);

    void insert(Comment comment, @Nullable Digest importKey);

    void update(Comment comment);

    void delete(CommentId id);

    void deleteVotes(CommentId id);

    Vote voteOf(CommentId id, String voterId);

    void saveVote(CommentId id, String voterId, Vote vote);
}
