package dev.vitrine.application.comment;

import dev.vitrine.application.call.Caller;
import dev.vitrine.application.call.CheckReturnValue;
import dev.vitrine.application.call.ErrorMapper;
import dev.vitrine.application.call.Result;
import dev.vitrine.domain.access.Ability;
import dev.vitrine.domain.audit.Params;
import dev.vitrine.domain.catalog.Subject;
import dev.vitrine.domain.catalog.SubjectId;
import dev.vitrine.domain.command.Command;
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

    /** Reads one page of each thread, with one query for every hundred threads. */
    <E> Result<Map<CommentThread, Page<Comment>>, E> threads(
            Caller caller,
            Set<CommentThread> threads,
            CommentFilter filter,
            CommentSort sort,
            PageRequest page,
            ErrorMapper<E> errors);

    /** Reads the reactions to each comment, with at most three queries in all. */
    <E> Result<Map<CommentId, Reactions>, E> reactions(
            Caller caller, Collection<Comment> comments, ErrorMapper<E> errors);

    /** Finds the caller's review of each product. The number of queries does not depend on the number of products. */
    <E> Result<Map<SubjectId, OwnReview>, E> ownReviews(
            Caller caller, Collection<Subject> products, ErrorMapper<E> errors);

    /** Returns the comment as the caller may see it. This does no I/O. */
    CommentView view(Caller caller, Comment comment);

    <E> Result<Comment, E> create(Caller caller, NewComment input, ErrorMapper<E> errors);

    <E> Result<Comment, E> update(Caller caller, Edit command, ErrorMapper<E> errors);

    /** A comment that has replies stays as a blank placeholder, until its last reply is deleted. */
    <E> Result<CommentId, E> delete(Caller caller, Deletion command, ErrorMapper<E> errors);

    /** Gives the status to all the comments, or to none if one is refused. */
    <E> Result<Moderated, E> moderate(Caller caller, Moderation decision, ErrorMapper<E> errors);

    /** Replaces the caller's earlier vote; 0 withdraws it. */
    <E> Result<Comment, E> vote(Caller caller, NewVote command, ErrorMapper<E> errors);

    /**
     * The comment stays public until a moderator decides. A second report by the same caller changes nothing, unless the
     * comment has been edited or has got a photo since that decision.
     */
    <E> Result<Comment, E> report(Caller caller, NewReport command, ErrorMapper<E> errors);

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

    /** Changes a comment's text, rating or public name. Without an expected revision, it accepts any. */
    record Edit(
            CommentId id,
            RemarkEdit content,
            @Nullable Integer expectedRevision,
            @Nullable String authorName) implements Command {
        public static Edit of(CommentId id, RemarkEdit content) {
            return new Edit(id, content, null, null);
        }

        public Edit withExpectedRevision(@Nullable Integer expectedRevision) {
            return new Edit(id, content, expectedRevision, authorName);
        }

        /** Null leaves the name as it is. */
        public Edit withAuthorName(@Nullable String authorName) {
            return new Edit(id, content, expectedRevision, authorName);
        }

        @Override
        public String mutationName() {
            return "commentUpdate";
        }

        @Override
        public Ability ability() {
            return Ability.UPDATE_COMMENT;
        }

        @Override
        public Params auditParams() {
            return Params.NONE.with("id", id).and(content.auditParams()).with("authorName", authorName);
        }
    }

    /** Deletes a comment. */
    record Deletion(CommentId id) implements Command {
        public static Deletion of(CommentId id) {
            return new Deletion(id);
        }

        @Override
        public String mutationName() {
            return "commentDelete";
        }

        @Override
        public Ability ability() {
            return Ability.DELETE_COMMENT;
        }

        @Override
        public Params auditParams() {
            return Params.NONE.with("id", id);
        }
    }

    /** Votes 1 or -1 on a comment, or withdraws the vote with 0. */
    record NewVote(CommentId id, int value) implements Command {
        public static NewVote of(CommentId id, int value) {
            return new NewVote(id, value);
        }

        @Override
        public String mutationName() {
            return "commentVote";
        }

        @Override
        public Ability ability() {
            return Ability.VOTE_ON_COMMENT;
        }

        @Override
        public Params auditParams() {
            return Params.NONE.with("id", id).with("value", value);
        }
    }

    /** Reports a comment to the moderators. */
    record NewReport(
            CommentId id, RejectionReason reason, @Nullable String note) implements Command {
        public static NewReport of(CommentId id, RejectionReason reason) {
            return new NewReport(id, reason, null);
        }

        public NewReport withNote(@Nullable String note) {
            return new NewReport(id, reason, note);
        }

        @Override
        public String mutationName() {
            return "commentReport";
        }

        @Override
        public Ability ability() {
            return Ability.REPORT_COMMENT;
        }

        @Override
        public Params auditParams() {
            return Params.NONE.with("id", id).with("reason", reason).withText("note", note);
        }
    }

    @Deprecated
    default <E> Result<Map<CommentThread, Page<Comment>>, E> threads(
            Caller caller, Set<CommentThread> threads, CommentSort sort, PageRequest page, ErrorMapper<E> errors) {
        return threads(caller, threads, CommentFilter.NONE, sort, page, errors);
    }

    @Deprecated
    default <E> Result<Comment, E> update(Caller caller, CommentId id, RemarkEdit content, ErrorMapper<E> errors) {
        return update(caller, Edit.of(id, content), errors);
    }

    @Deprecated
    default <E> Result<Comment, E> update(
            Caller caller, CommentId id, RemarkEdit content, @Nullable Integer revision, ErrorMapper<E> errors) {
        return update(caller, new Edit(id, content, revision, null), errors);
    }

    @Deprecated
    default <E> Result<CommentId, E> delete(Caller caller, CommentId id, ErrorMapper<E> errors) {
        return delete(caller, Deletion.of(id), errors);
    }

    @Deprecated
    default <E> Result<Moderated, E> moderate(
            Caller caller, List<CommentId> ids, CommentStatus status, ErrorMapper<E> errors) {
        return moderate(caller, Moderation.of(ids, status), errors);
    }

    @Deprecated
    default <E> Result<Comment, E> vote(Caller caller, CommentId id, int value, ErrorMapper<E> errors) {
        return vote(caller, NewVote.of(id, value), errors);
    }

    @Deprecated
    default <E> Result<Comment, E> report(
            Caller caller, CommentId id, RejectionReason reason, @Nullable String note, ErrorMapper<E> errors) {
        return report(caller, new NewReport(id, reason, note), errors);
    }

    @Deprecated
    default CommentDetails detailsOf(Caller caller, Comment comment) {
        return view(caller, comment).details();
    }

    /** Is here only for released code. Unlike {@link #view}, it gives the author's email whoever asks. */
    @Deprecated
    Optional<Author> authorOf(Comment comment);
}
