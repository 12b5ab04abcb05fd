package dev.vitrine.application.service.comment;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;

import dev.vitrine.application.call.Caller;
import dev.vitrine.application.comment.CommentQuery;
import dev.vitrine.application.comment.CommentView;
import dev.vitrine.application.comment.Comments;
import dev.vitrine.application.service.runner.Authorizer;
import dev.vitrine.application.spi.CommentRepository;
import dev.vitrine.application.spi.CommentSelection;
import dev.vitrine.application.spi.ReportRepository;
import dev.vitrine.application.spi.VoteRepository;
import dev.vitrine.domain.access.Ability;
import dev.vitrine.domain.comment.Author;
import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.comment.CommentDetails;
import dev.vitrine.domain.comment.CommentFilter;
import dev.vitrine.domain.comment.CommentId;
import dev.vitrine.domain.comment.CommentPhoto;
import dev.vitrine.domain.comment.CommentSort;
import dev.vitrine.domain.comment.CommentThread;
import dev.vitrine.domain.comment.Report;
import dev.vitrine.domain.comment.Vote;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.page.Page;
import dev.vitrine.domain.page.PageRequest;
import dev.vitrine.domain.page.Window;
import dev.vitrine.domain.policy.Verdict;
import dev.vitrine.domain.value.EmailAddress;
import dev.vitrine.domain.value.TextRule;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Reads comments, and decides what each caller sees of them. */
public final class CommentReader {
    private final Authorizer authorizer;
    private final CommentRepository comments;
    private final VoteRepository votes;
    private final ReportRepository reports;
    private final String shopName;

    public CommentReader(
            Authorizer authorizer,
            CommentRepository comments,
            VoteRepository votes,
            ReportRepository reports,
            String shopName) {
        this.authorizer = authorizer;
        this.comments = comments;
        this.votes = votes;
        this.reports = reports;
        this.shopName = shopName;
    }

    Comment get(Caller caller, CommentId id) {
        return authorizer.require(
                caller, Ability.READ_COMMENT, comments.find(id), Reason.COMMENT_DOES_NOT_EXIST.at("id"));
    }

    List<Comment> findAll(Caller caller, Set<CommentId> ids) {
        return authorizer.visible(caller, comments.findAll(ids));
    }

    Page<Comment> list(Caller caller, CommentQuery query) {
        String email = query.authorEmail();
        if (email != null) {
            authorizer.verdict(caller, Ability.FILTER_BY_AUTHOR_EMAIL).enforce();
        }
        if (query.reported() != null || query.pendingPhotos() != null) {
            authorizer.verdict(caller, Ability.MODERATE_COMMENT).enforce();
        }
        if (query.own() && caller.actor().isAnonymous()) {
            throw Reason.SIGN_IN_REQUIRED.with().refusal();
        }
        CommentSort sort = requireNonNullElse(query.sort(), CommentSort.NEWEST);
        Window<Comment> window = query.page().in(sort.order());
        var selection = new CommentSelection(
                authorizer.scope(caller),
                query.filter().checked(),
                query.status(),
                email == null ? null : new EmailAddress(TextRule.isStorable(email) ? email : ""),
                query.own() ? caller.actor().id() : null,
                query.subjectId(),
                query.reported(),
                query.pendingPhotos());
        return authorizer
                .visible(caller, comments.list(selection, sort, window))
                .countedBy(() -> comments.count(selection));
    }

    /** When one of the pages is asked for its total, all the threads are counted in one query. */
    Map<CommentThread, Page<Comment>> threads(
            Caller caller, Set<CommentThread> threads, CommentFilter filter, CommentSort sort, PageRequest page) {
        CommentSelection selection = CommentSelection.of(authorizer.scope(caller), filter.checked());
        var pages = new HashMap<>(comments.pagesOf(threads, selection, sort, page.in(sort.order())));
        var counts = new HashMap<String, Integer>();
        pages.replaceAll((thread, found) -> authorizer.visible(caller, found).countedBy(() -> {
            if (counts.isEmpty()) {
                counts.putAll(comments.countsOf(threads, selection));
            }
            return counts.getOrDefault(thread.anchor().value(), 0);
        }));
        return pages;
    }

    Map<CommentId, Comments.Reactions> reactions(Caller caller, Collection<Comment> some) {
        Map<String, Integer> replies = comments.countsOf(
                some.stream().map(Comment::replies).toList(),
                CommentSelection.of(authorizer.scope(caller), CommentFilter.NONE));
        Map<CommentId, Vote> own = authorizer.allows(caller, Ability.VOTE_ON_COMMENT)
                ? votes.votesOn(
                        some.stream().map(Comment::id).toList(), caller.actor().id())
                : Map.of();
        boolean moderates = authorizer.allows(caller, Ability.MODERATE_COMMENT);
        List<CommentId> reported = some.stream()
                .filter(comment -> moderates && comment.details().reportCount() > 0)
                .map(Comment::id)
                .toList();
        List<Report> open = reported.isEmpty() ? List.of() : reports.openOn(reported);
        return some.stream()
                .map(Comment::id)
                .distinct()
                .collect(toMap(
                        id -> id,
                        id -> new Comments.Reactions(
                                replies.getOrDefault(id.value(), 0),
                                own.getOrDefault(id, Vote.NONE),
                                moderates
                                        ? open.stream()
                                                .filter(report ->
                                                        report.commentId().equals(id))
                                                .toList()
                                        : null)));
    }

    Map<CommentId, Verdict> canReport(Caller caller, Collection<Comment> some) {
        Set<CommentId> reported = authorizer.allows(caller, Ability.REPORT_COMMENT)
                ? reports.reportedBy(
                        caller.actor().id(), some.stream().map(Comment::id).toList())
                : Set.of();
        return some.stream()
                .collect(toMap(
                        Comment::id,
                        comment -> authorizer
                                .verdict(caller, Ability.REPORT_COMMENT, comment)
                                .and(() -> Verdict.allowIf(!reported.contains(comment.id()), Reason.ALREADY_REPORTED)),
                        (one, same) -> one));
    }

    CommentView view(Caller caller, Comment comment) {
        boolean withEmail =
                authorizer.verdict(caller, Ability.READ_AUTHOR_EMAIL, comment).allowed();
        return CommentView.of(comment, shopName, withEmail, detailsOf(caller, comment));
    }

    Optional<Author> authorWithEmail(Comment comment) {
        return Optional.ofNullable(comment.author()).map(author -> author.asShown(shopName));
    }

    private CommentDetails detailsOf(Caller caller, Comment comment) {
        CommentDetails all = comment.details();
        if (all.photos().isEmpty() && all.rejectionReason() == null && all.reportCount() == 0) {
            return all;
        }
        boolean moderates = authorizer.allows(caller, Ability.MODERATE_COMMENT);
        return new CommentDetails(
                all.verified(),
                all.incentivized(),
                moderates || comment.isBy(caller.actor().id()) ? all.rejectionReason() : null,
                moderates ? all.reportCount() : 0,
                authorizer.visible(caller, comment.photos()).stream()
                        .map(CommentPhoto::photo)
                        .toList());
    }
}
