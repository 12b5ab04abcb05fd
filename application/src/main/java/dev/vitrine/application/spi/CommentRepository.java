package dev.vitrine.application.spi;

import dev.vitrine.domain.catalog.SubjectId;
import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.comment.CommentId;
import dev.vitrine.domain.comment.CommentSort;
import dev.vitrine.domain.comment.CommentThread;
import dev.vitrine.domain.comment.PhotoId;
import dev.vitrine.domain.imports.ImportRecord;
import dev.vitrine.domain.page.Page;
import dev.vitrine.domain.page.Window;
import dev.vitrine.domain.person.Person;
import dev.vitrine.domain.value.EmailAddress;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Comments with their photos. Writes need the lock of the comment's subject. */
public interface CommentRepository {
    List<Comment> findAll(Collection<CommentId> ids);

    default Optional<Comment> find(CommentId id) {
        return findAll(List.of(id)).stream().findFirst();
    }

    Page<Comment> list(CommentSelection selection, CommentSort sort, Window<Comment> window);

    int count(CommentSelection selection);

    /** Reads one page of each thread. */
    Map<CommentThread, Page<Comment>> pagesOf(
            Collection<CommentThread> threads, CommentSelection selection, CommentSort sort, Window<Comment> window);

    /** Returns each thread's count under the id of the subject or comment above it. An empty thread is left out. */
    Map<String, Integer> countsOf(Collection<CommentThread> threads, CommentSelection selection);

    List<Comment> findByPhotos(Collection<PhotoId> ids);

    /** Up to {@code limit} of the comments that the person wrote or that bear their email, oldest first. */
    List<Comment> commentsOf(Person person, int limit);

    List<Comment> reviewsBy(Collection<? extends SubjectId> products, String authorId);

    List<Comment> reviewsBy(Collection<? extends SubjectId> products, EmailAddress email);

    boolean hasReplies(CommentId id);

    List<Comment> repliesTo(Comment parent);

    /** Whether comments on the subject wait for approval, as after a rejection. The key is one of {@code Author.holdKeys}. */
    boolean isOnHold(SubjectId subject, String key);

    void setOnHold(SubjectId subject, String key, boolean held);

    /** Ends the holds under these keys, on every subject. */
    void deleteHolds(Collection<String> keys);

    /** Notes that a moderator has decided, so that no later import changes the comment's status. */
    void keepStatus(CommentId id);

    void insert(Comment comment, @Nullable ImportRecord imported);

    void update(Comment before, Comment after);

    void delete(CommentId id);
}
