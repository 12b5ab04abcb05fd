package dev.vitrine.application.service.comment;

import dev.vitrine.application.call.Caller;
import dev.vitrine.application.call.ErrorMapper;
import dev.vitrine.application.call.Result;
import dev.vitrine.application.comment.CommentQuery;
import dev.vitrine.application.comment.Comments;
import dev.vitrine.application.comment.Moderation;
import dev.vitrine.application.comment.NewComment;
import dev.vitrine.application.service.runner.Authorizer;
import dev.vitrine.application.service.runner.Command;
import dev.vitrine.application.service.runner.UseCaseRunner;
import dev.vitrine.application.spi.CommentRepository;
import dev.vitrine.domain.access.Ability;
import dev.vitrine.domain.catalog.Subject;
import dev.vitrine.domain.catalog.SubjectId;
import dev.vitrine.domain.comment.Author;
import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.comment.CommentDetails;
import dev.vitrine.domain.comment.CommentFilter;
import dev.vitrine.domain.comment.CommentId;
import dev.vitrine.domain.comment.CommentSort;
import dev.vitrine.domain.comment.CommentThread;
import dev.vitrine.domain.comment.RejectionReason;
import dev.vitrine.domain.comment.RemarkEdit;
import dev.vitrine.domain.comment.Vote;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.page.Page;
import dev.vitrine.domain.page.PageRequest;
import dev.vitrine.domain.policy.Verdict;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Runs the reads of {@link CommentReader} and the {@link CommentChanges}. */
public record CommentService(
        UseCaseRunner runner,
        Authorizer authorizer,
        CommentRepository comments,
        CommentReader reader,
        CommentChanges changes,
        String shopName)
        implements Comments {

    @Override
    public <E> Result<Comment, E> get(Caller caller, CommentId id, ErrorMapper<E> errors) {
        return runner.read(
                caller,
                Ability.READ_COMMENT,
                errors,
                () -> authorizer.require(
                        caller, Ability.READ_COMMENT, comments.find(id), Reason.COMMENT_DOES_NOT_EXIST.at("id")));
    }

    @Override
    public <E> Result<List<Comment>, E> findAll(Caller caller, Set<CommentId> ids, ErrorMapper<E> errors) {
        return UseCaseRunner.answer(caller, errors, () -> authorizer.visible(caller, comments.findAll(ids)));
    }

    @Override
    public <E> Result<Page<Comment>, E> list(Caller caller, CommentQuery query, ErrorMapper<E> errors) {
        return runner.read(caller, Ability.READ_COMMENT, errors, () -> reader.list(caller, query));
    }

    @Override
    public <E> Result<Map<CommentThread, Page<Comment>>, E> threads(
            Caller caller,
            Set<CommentThread> threads,
            CommentFilter filter,
            CommentSort sort,
            PageRequest page,
            ErrorMapper<E> errors) {
        return runner.read(
                caller, Ability.READ_COMMENT, errors, () -> reader.threads(caller, threads, filter, sort, page));
    }

    @Override
    public <E> Result<Map<CommentId, Reactions>, E> reactions(
            Caller caller, Collection<Comment> some, ErrorMapper<E> errors) {
        return UseCaseRunner.answer(caller, errors, () -> some.isEmpty() ? Map.of() : reader.reactions(caller, some));
    }

    @Override
    public <E> Result<Map<SubjectId, OwnReview>, E> ownReviews(
            Caller caller, Collection<Subject> products, ErrorMapper<E> errors) {
        return UseCaseRunner.answer(caller, errors, () -> changes.reviewers().ownReviews(caller, products));
    }

    @Override
    public CommentDetails detailsOf(Caller caller, Comment comment) {
        return reader.detailsOf(caller, comment);
    }

    @Override
    public <E> Result<Comment, E> create(Caller caller, NewComment input, ErrorMapper<E> errors) {
        return runner.write(
                caller,
                Command.of("commentCreate", Ability.CREATE_COMMENT, input),
                errors,
                work -> changes.create(input, work));
    }

    @Override
    public <E> Result<Comment, E> update(
            Caller caller,
            CommentId id,
            RemarkEdit content,
            @Nullable Integer expectedRevision,
            ErrorMapper<E> errors) {
        return runner.write(
                caller,
                Command.of("commentUpdate", Ability.UPDATE_COMMENT, id, content, expectedRevision),
                errors,
                work -> changes.edit(id, content, expectedRevision, work));
    }

    @Override
    public <E> Result<CommentId, E> delete(Caller caller, CommentId id, ErrorMapper<E> errors) {
        return runner.write(
                caller,
                Command.of("commentDelete", Ability.DELETE_COMMENT, id),
                errors,
                work -> changes.delete(id, work));
    }

    @Override
    public Optional<Author> authorOf(Comment comment) {
        return Optional.ofNullable(comment.author()).map(author -> author.asShown(shopName));
    }

    @Override
    public <E> Result<Moderated, E> moderate(Caller caller, Moderation decision, ErrorMapper<E> errors) {
        return runner.write(
                caller,
                Command.of("commentModerate", Ability.MODERATE_COMMENT, decision),
                errors,
                work -> changes.moderate(decision, work));
    }

    @Override
    public <E> Result<Comment, E> vote(Caller caller, CommentId id, int value, ErrorMapper<E> errors) {
        return runner.write(
                caller,
                Command.of("commentVote", Ability.VOTE_ON_COMMENT, id, value),
                errors,
                work -> changes.vote(id, new Vote(value), work));
    }

    @Override
    public <E> Result<Comment, E> report(
            Caller caller, CommentId id, RejectionReason reason, @Nullable String note, ErrorMapper<E> errors) {
        return runner.write(
                caller,
                Command.of("commentReport", Ability.REPORT_COMMENT, id, reason, note),
                errors,
                work -> changes.report(id, reason, note, work));
    }

    @Override
    public <E> Result<Map<CommentId, Verdict>, E> canReport(
            Caller caller, Collection<Comment> some, ErrorMapper<E> errors) {
        return UseCaseRunner.answer(caller, errors, () -> reader.canReport(caller, some));
    }
}
