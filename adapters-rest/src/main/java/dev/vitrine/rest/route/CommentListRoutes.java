package dev.vitrine.rest.route;

import static java.util.Objects.requireNonNull;

import dev.vitrine.application.catalog.Catalog;
import dev.vitrine.application.comment.CommentQuery;
import dev.vitrine.application.comment.Comments;
import dev.vitrine.domain.access.Ability;
import dev.vitrine.domain.catalog.SubjectId;
import dev.vitrine.domain.catalog.SubjectKind;
import dev.vitrine.domain.comment.CommentFilter;
import dev.vitrine.domain.comment.CommentId;
import dev.vitrine.domain.comment.CommentKind;
import dev.vitrine.domain.comment.CommentSort;
import dev.vitrine.domain.comment.CommentThread;
import dev.vitrine.rest.http.AccessRule;
import dev.vitrine.rest.http.Call;
import dev.vitrine.rest.http.Parameters;
import dev.vitrine.rest.http.Reply;
import dev.vitrine.rest.http.Router;
import dev.vitrine.rest.http.ValueType;
import dev.vitrine.rest.json.CommentPresenter;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Lists of comments. */
public record CommentListRoutes(Comments comments, Catalog catalog, CommentPresenter presenter) {
    private static final ValueType<CommentSort> SORT = ValueType.oneOf(CommentSort.class);

    public void mount(Router router) {
        AccessRule readers = AccessRule.requires(Ability.READ_COMMENT);
        for (SubjectKind kind : SubjectKind.values()) {
            router.get("/api/" + kind.noun() + "s/{id}/comments", readers, call -> topLevel(call, kind.id(call.id())));
        }
        router.get("/api/comments", readers, call -> list(call, queryOf(call.query())));
        router.get(
                "/api/viewer/comments",
                readers,
                call -> list(call, CommentQuery.own(call.query().page())));
        router.get(
                "/api/comments/{id}/replies",
                readers,
                call -> page(
                        call,
                        call.value(comments.get(call.caller(), new CommentId(call.id()), call.errors()))
                                .replies(),
                        CommentFilter.NONE,
                        null));
    }

    private Reply list(Call call, CommentQuery query) {
        return presenter.page(call, call.value(comments.list(call.caller(), query, call.errors())));
    }

    private Reply topLevel(Call call, SubjectId id) {
        CommentSort sort = call.query().optional("sort", SORT);
        return page(
                call,
                CommentThread.on(call.value(catalog.get(call.caller(), id, call.errors()))),
                filterOf(call.query()),
                sort);
    }

    private Reply page(Call call, CommentThread thread, CommentFilter filter, @Nullable CommentSort sort) {
        var pages = call.value(comments.threads(
                call.caller(),
                Set.of(thread),
                filter,
                thread.sortedBy(sort),
                call.query().page(),
                call.errors()));
        return presenter.page(call, requireNonNull(pages.get(thread)));
    }

    private static CommentQuery queryOf(Parameters query) {
        String subjectId = query.text("subjectId");
        return new CommentQuery(
                query.optional("status", CommentRoutes.STATUS),
                query.text("authorEmail"),
                query.page(),
                filterOf(query),
                query.optional("sort", SORT),
                subjectId == null ? null : SubjectId.of(subjectId),
                query.optionalFlag("reported"),
                query.optionalFlag("pendingPhotos"),
                false);
    }

    private static CommentFilter filterOf(Parameters query) {
        return new CommentFilter(
                query.all("stars", ValueType.INTEGER),
                query.optional("kind", ValueType.oneOf(CommentKind.class)),
                query.optionalFlag("withPhotos"),
                query.optionalFlag("verified"),
                query.text("search"));
    }
}
