package dev.vitrine.application.comment.service;

import dev.vitrine.application.call.Caller;
import dev.vitrine.application.call.ErrorMapper;
import dev.vitrine.application.call.Result;
import dev.vitrine.application.call.service.Changed;
import dev.vitrine.application.call.service.Frame;
import dev.vitrine.application.call.service.Guard;
import dev.vitrine.application.call.service.Mutation;
import dev.vitrine.application.comment.CommentQuery;
import dev.vitrine.application.comment.Comments;
import dev.vitrine.application.comment.Moderation;
import dev.vitrine.application.comment.NewComment;
import dev.vitrine.application.comment.spi.CommentRepository;
import dev.vitrine.domain.access.Ability;
import dev.vitrine.domain.audit.Params;
import dev.vitrine.domain.comment.Author;
import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.comment.CommentId;
import dev.vitrine.domain.comment.CommentSort;
import dev.vitrine.domain.comment.CommentStatus;
import dev.vitrine.domain.comment.CommentThread;
import dev.vitrine.domain.comment.RemarkEdit;
import dev.vitrine.domain.comment.Vote;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.page.Page;
import dev.vitrine.domain.page.PageRequest;
import dev.vitrine.domain.page.Window;
import dev.vitrine.domain.value.TextRule;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads, deletes, moderates and votes on comments. Their content is written by {@link WriteComment}. */
public final class CommentService implements Comments {
    private final Frame frame;
    private final Guard guard;
    private final CommentRepository comments;
    private final Discussions discussions;
    private final WriteComment writing;
    private final String shopName;

    public CommentService(
            Frame frame,
            Guard guard,
            CommentRepository comments,
            Discussions discussions,
            WriteComment writing,
            String shopName) {
        this.shopName = shopName;
        this.frame = frame;
        this.guard = guard;
        this.comments = comments;
        this.discussions = discussions;
        this.writing = writing;
    }

    @Override
    public <E> Result<Comment, E> get(Caller caller, CommentId id, ErrorMapper<E> errors) {
        return frame.run(
                caller,
                Ability.READ_COMMENT,
                errors,
                () -> guard.require(
                        caller, Ability.READ_COMMENT, comments.find(id), Reason.COMMENT_DOES_NOT_EXIST.at("id")));
    }

    @Override
    public <E> Result<List<Comment>, E> findAll(Caller caller, Set<CommentId> ids, ErrorMapper<E> errors) {
        return Frame.answer(caller, errors, () -> guard.visible(caller, comments.findAll(ids)));
    }

    @Override
    public <E> Result<Page<Comment>, E> list(Caller caller, CommentQuery query, ErrorMapper<E> errors) {
        return frame.run(caller, Ability.READ_COMMENT, errors, () -> {
            String email = query.authorEmail();
            if (email != null) {
                guard.verdict(caller, Ability.FILTER_BY_AUTHOR_EMAIL).enforce();
            }
            Window<Comment> window = query.page().in(CommentSort.NEWEST.order());
            return email == null || TextRule.isStorable(email)
                    ? guard.visible(caller, comments.list(guard.scope(caller), query.status(), email, window))
                    : window.pageOf(List.of());
        });
    }

    @Override
    public <E> Result<Map<CommentThread, Page<Comment>>, E> threads(
            Caller caller, Set<CommentThread> threads, CommentSort sort, PageRequest page, ErrorMapper<E> errors) {
        return frame.run(caller, Ability.READ_COMMENT, errors, () -> {
            var pages = new HashMap<>(comments.pagesOf(threads, guard.scope(caller), sort, page.in(sort.order())));
            pages.replaceAll((thread, found) -> guard.visible(caller, found));
            return pages;
        });
    }

    @Override
    public <E> Result<Comment, E> create(Caller caller, NewComment input, ErrorMapper<E> errors) {
        return frame.run(caller, Ability.CREATE_COMMENT, errors, () -> writing.create(caller, input));
    }

    @Override
    public <E> Result<Comment, E> update(
            Caller caller,
            CommentId id,
            RemarkEdit content,
            @Nullable Integer expectedRevision,
            ErrorMapper<E> errors) {
        return frame.run(
                caller, Ability.UPDATE_COMMENT, errors, () -> writing.update(caller, id, content, expectedRevision));
    }

    @Override
    public <E> Result<CommentId, E> delete(Caller caller, CommentId id, ErrorMapper<E> errors) {
        var mutation = new Mutation("commentDelete", Ability.DELETE_COMMENT, Params.NONE.with("id", id));
        return frame.write(
                caller,
                mutation,
                errors,
                () -> Changed.of(id, discussions.remove(discussions.lock(caller, mutation.ability(), id))));
    }

    @Override
    public Optional<Author> authorOf(Comment comment) {
        return Optional.ofNullable(comment.author()).map(author -> author.asShown(shopName));
    }

    @Override
    public <E> Result<Moderated, E> moderate(Caller caller, Moderation decision, ErrorMapper<E> errors) {
        List<CommentId> ids = decision.ids();
        CommentStatus status = decision.status();
        var mutation = new Mutation(
                "commentModerate",
                Ability.MODERATE_COMMENT,
                Params.NONE.with("ids", ids).with("status", status));
        List<CommentId> distinct = ids.stream().distinct().toList();
        return frame.write(caller, mutation, errors, () -> {
            decision.requireComplete();
            List<Comment> named = discussions.lockAll(caller, mutation.ability(), distinct, "ids");
            named.forEach(decision::requireSeen);
            var changed = new LinkedHashSet<CommentId>();
            // Each is read again, since a change to one may have hidden, shown or removed another.
            for (CommentId id : distinct) {
                comments.find(id).filter(comment -> comment.status() != status).ifPresent(comment -> {
                    if (status == CommentStatus.DELETED) {
                        guard.verdict(caller, Ability.DELETE_COMMENT, comment).enforce();
                        changed.addAll(discussions.remove(comment));
                    } else {
                        discussions.moderate(comment, status);
                        changed.add(id);
                    }
                });
            }
            return Changed.of(
                    new Moderated(discussions.reread(distinct), status == CommentStatus.DELETED ? distinct : List.of()),
                    List.copyOf(changed));
        });
    }

    @Override
    public <E> Result<Comment, E> vote(Caller caller, CommentId id, int value, ErrorMapper<E> errors) {
        var mutation = new Mutation(
                "commentVote",
                Ability.VOTE_ON_COMMENT,
                Params.NONE.with("id", id).with("value", value));
        return frame.write(caller, mutation, errors, () -> {
            var vote = new Vote(value);
            Comment comment = discussions.lock(caller, mutation.ability(), id);
            if (!discussions.vote(comment, caller.actor(), vote)) {
                return Changed.of(comment, List.of());
            }
            writing.countVote(caller);
            return Changed.of(discussions.reread(comment));
        });
    }
}
