package dev.vitrine.application.comment;

import dev.vitrine.application.call.Caller;
import dev.vitrine.application.call.CheckReturnValue;
import dev.vitrine.application.call.ErrorMapper;
import dev.vitrine.application.call.Result;
import dev.vitrine.domain.catalog.Subject;
import dev.vitrine.domain.catalog.SubjectId;
import dev.vitrine.domain.comment.Author;
import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.comment.CommentDetails;
import dev.vitrine.domain.comment.CommentFilter;
import dev.vitrine.domain.comment.CommentId;
import dev.vitrine.domain.comment.CommentSort;
import dev.vitrine.domain.comment.CommentStatus;
import dev.vitrine.domain.comment.CommentThread;
import dev.vitrine.domain.comment.RejectionReason;
import dev.vitrine.domain.comment.RemarkEdit;
import dev.vitrine.domain.comment.Report;
import dev.vitrine.domain.comment.Vote;
import dev.vitrine.domain.page.Page;
import dev.vitrine.domain.page.PageRequest;
import dev.vitrine.domain.policy.Verdict;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Comments on products and articles. Every change holds its subject's lock, and keeps the subject's totals exact. */
@CheckReturnValue
public interface Comments {
    <E> Result<Comment, E> get(Caller caller, CommentId id, ErrorMapper<E> errors);

    /** Leaves out what is missing or hidden. */
    <E> Result<List<Comment>, E> findAll(Caller caller, Set<CommentId> ids, ErrorMapper<E> errors);

    /** Comments on any subject and at any depth. */
    <E> Result<Page<Comment>, E> list(Caller caller, CommentQuery query, ErrorMapper<E> errors);

    /** The same page of each thread, in one query for every hundred threads. */
    <E> Result<Map<CommentThread, Page<Comment>>, E> threads(
            Caller caller,
            Set<CommentThread> threads,
            CommentFilter filter,
            CommentSort sort,
            PageRequest page,
            ErrorMapper<E> errors);

    default <E> Result<Map<CommentThread, Page<Comment>>, E> threads(
            Caller caller, Set<CommentThread> threads, CommentSort sort, PageRequest page, ErrorMapper<E> errors) {
        return threads(caller, threads, CommentFilter.NONE, sort, page, errors);
    }

    /** For each of the comments, in at most three queries. */
    <E> Result<Map<CommentId, Reactions>, E> reactions(
            Caller caller, Collection<Comment> comments, ErrorMapper<E> errors);

    /** For each of the products, in the same few queries however many there are. */
    <E> Result<Map<SubjectId, OwnReview>, E> ownReviews(
            Caller caller, Collection<Subject> products, ErrorMapper<E> errors);

    /** The comment's details as the caller may see them: without the photos, the reason and the reports that are not for them. */
    CommentDetails detailsOf(Caller caller, Comment comment);

    <E> Result<Comment, E> create(Caller caller, NewComment input, ErrorMapper<E> errors);

    default <E> Result<Comment, E> update(Caller caller, CommentId id, RemarkEdit content, ErrorMapper<E> errors) {
        return update(caller, id, content, null, errors);
    }

    <E> Result<Comment, E> update(
            Caller caller, CommentId id, RemarkEdit content, @Nullable Integer expectedRevision, ErrorMapper<E> errors);

    /** One with replies stays as a placeholder, until the last of them goes. */
    <E> Result<CommentId, E> delete(Caller caller, CommentId id, ErrorMapper<E> errors);

    /** Gives all of them the status, or none. */
    <E> Result<Moderated, E> moderate(Caller caller, Moderation decision, ErrorMapper<E> errors);

    default <E> Result<Moderated, E> moderate(
            Caller caller, List<CommentId> ids, CommentStatus status, ErrorMapper<E> errors) {
        return moderate(caller, Moderation.of(ids, status), errors);
    }

    /** The author as readers see them; none for a placeholder. */
    Optional<Author> authorOf(Comment comment);

    /** Replaces the caller's earlier vote; 0 withdraws it. */
    <E> Result<Comment, E> vote(Caller caller, CommentId id, int value, ErrorMapper<E> errors);

    /**
     * The comment stays public until a moderator decides. A second report by the same caller changes nothing, unless the
     * comment has been edited or has got a photo since that decision.
     */
    <E> Result<Comment, E> report(
            Caller caller, CommentId id, RejectionReason reason, @Nullable String note, ErrorMapper<E> errors);

    /** For each of the comments, whether a report by the caller would be recorded. It costs at most one query. */
    <E> Result<Map<CommentId, Verdict>, E> canReport(
            Caller caller, Collection<Comment> comments, ErrorMapper<E> errors);

    /**
     * What people have done in answer to a comment.
     *
     * @param replyCount the direct replies that the caller may see
     * @param reports those not yet decided; null unless the caller moderates
     */
    record Reactions(int replyCount, Vote myVote, @Nullable List<Report> reports) {}

    /** The caller's review of a product, and whether they may write one. */
    record OwnReview(@Nullable Comment review, Verdict canReview) {}

    /** The named comments that still exist, in the order named, and the ids of those deleted. */
    record Moderated(List<Comment> comments, List<CommentId> deletedIds) {}
}
