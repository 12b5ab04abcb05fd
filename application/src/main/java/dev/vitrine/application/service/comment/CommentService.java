package dev.vitrine.application.service.comment;

import dev.vitrine.application.call.Caller;
import dev.vitrine.application.call.ErrorMapper;
import dev.vitrine.application.call.Result;
import dev.vitrine.application.comment.CommentQuery;
import dev.vitrine.application.comment.CommentView;
import dev.vitrine.application.comment.Comments;
import dev.vitrine.application.comment.Moderation;
import dev.vitrine.application.comment.NewComment;
import dev.vitrine.application.service.runner.UseCaseRunner;
import dev.vitrine.domain.access.Ability;
import dev.vitrine.domain.catalog.Subject;
import dev.vitrine.domain.catalog.SubjectId;
import dev.vitrine.domain.comment.Author;
import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.comment.CommentFilter;
import dev.vitrine.domain.comment.CommentId;
import dev.vitrine.domain.comment.CommentSort;
import dev.vitrine.domain.comment.CommentThread;
import dev.vitrine.domain.page.Page;
import dev.vitrine.domain.page.PageRequest;
import dev.vitrine.domain.policy.Verdict;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Runs the reads of {@link CommentReader} and the commands of {@link CommentChanges}. */
public final class CommentService implements Comments {
    private final UseCaseRunner runner;
    private final CommentReader reader;
    private final CommentChanges changes;
    private final Reviewers reviewers;

    public CommentService(UseCaseRunner runner, CommentReader reader, CommentChanges changes, Reviewers reviewers) {
        this.runner = runner;
        this.reader = reader;
        this.changes = changes;
        this.reviewers = reviewers;
    }

    @Override
    public <E> Result<Comment, E> get(Caller caller, CommentId id, ErrorMapper<E> errors) {
        return runner.read(caller, Ability.READ_COMMENT, errors, () -> reader.get(caller, id));
    }

    @Override
    public <E> Result<List<Comment>, E> findAll(Caller caller, Set<CommentId> ids, ErrorMapper<E> errors) {
        return UseCaseRunner.answer(caller, errors, () -> reader.findAll(caller, ids));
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
    public <E> Result<Map<CommentId, Verdict>, E> canReport(
            Caller caller, Collection<Comment> some, ErrorMapper<E> errors) {
        return UseCaseRunner.answer(caller, errors, () -> reader.canReport(caller, some));
    }

    @Override
    public <E> Result<Map<SubjectId, OwnReview>, E> ownReviews(
            Caller caller, Collection<Subject> products, ErrorMapper<E> errors) {
        return UseCaseRunner.answer(caller, errors, () -> reviewers.ownReviews(caller, products));
    }

    @Override
    public CommentView view(Caller caller, Comment comment) {
        return reader.view(caller, comment);
    }

    @Override
    public <E> Result<Comment, E> create(Caller caller, NewComment command, ErrorMapper<E> errors) {
        return runner.write(caller, command, errors, changes::create);
    }

    @Override
    public <E> Result<Comment, E> update(Caller caller, Edit command, ErrorMapper<E> errors) {
        return runner.write(caller, command, errors, changes::edit);
    }

    @Override
    public <E> Result<CommentId, E> delete(Caller caller, Deletion command, ErrorMapper<E> errors) {
        return runner.write(caller, command, errors, changes::delete);
    }

    @Override
    public <E> Result<Moderated, E> moderate(Caller caller, Moderation command, ErrorMapper<E> errors) {
        return runner.write(caller, command, errors, changes::moderate);
    }

    @Override
    public <E> Result<Comment, E> vote(Caller caller, NewVote command, ErrorMapper<E> errors) {
        return runner.write(caller, command, errors, changes::vote);
    }

    @Override
    public <E> Result<Comment, E> report(Caller caller, NewReport command, ErrorMapper<E> errors) {
        return runner.write(caller, command, errors, changes::report);
    }

    @Override
    @Deprecated
    public Optional<Author> authorOf(Comment comment) {
        return reader.authorWithEmail(comment);
    }
}
