package dev.vitrine.graphql.resolver;

import dev.vitrine.application.call.Result;
import dev.vitrine.application.comment.CommentQuery;
import dev.vitrine.application.comment.Comments;
import dev.vitrine.application.comment.Moderation;
import dev.vitrine.application.comment.NewComment;
import dev.vitrine.domain.catalog.SubjectId;
import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.comment.CommentFilter;
import dev.vitrine.domain.comment.CommentId;
import dev.vitrine.domain.comment.CommentKind;
import dev.vitrine.domain.comment.CommentSort;
import dev.vitrine.domain.comment.CommentStatus;
import dev.vitrine.domain.comment.RejectionReason;
import dev.vitrine.domain.comment.RemarkEdit;
import dev.vitrine.domain.page.Page;
import dev.vitrine.graphql.error.Rejection;
import dev.vitrine.graphql.schema.Call;
import dev.vitrine.graphql.schema.Input;
import dev.vitrine.graphql.schema.Wiring;
import java.util.Map;

/** The query and the mutations of comments. {@link CommentTypes} has their fields. */
record CommentResolvers(Comments comments) {
    void wire(Wiring wiring) {
        wiring.query("comments", this::list);
        wiring.mutation("commentCreate", this::create);
        wiring.mutation("commentUpdate", this::update);
        wiring.mutation("commentDelete", this::delete);
        wiring.mutation("commentModerate", this::moderate);
        wiring.mutation("commentVote", this::vote);
        wiring.mutation("commentReport", this::report);
    }

    private Result<Page<Comment>, Rejection> list(Call call) {
        Input args = call.args();
        String subjectId = args.text("subjectId");
        var query = new CommentQuery(
                args.optional("status", CommentStatus.class),
                args.text("authorEmail"),
                args.page(),
                filter(args),
                args.optional("sort", CommentSort.class),
                subjectId == null ? null : SubjectId.of(subjectId),
                args.optional("reported", Boolean.class),
                args.optional("pendingPhotos", Boolean.class),
                false);
        return comments.list(call.caller(), query, call.errors());
    }

    private Result<Map<String, ?>, Rejection> create(Call call) {
        String parentId = call.input().text("parentId");
        var command = new NewComment(
                        SubjectId.of(call.input().id("subjectId")),
                        parentId == null ? null : new CommentId(parentId),
                        content(call))
                .withAuthorName(call.input().text("authorName"));
        return comments.create(call.caller(), command, call.errors())
                .map(created -> Map.of("comment", created, "subject", created.subject()));
    }

    private Result<Map<String, ?>, Rejection> update(Call call) {
        var command = Comments.Edit.of(id(call), content(call))
                .withAuthorName(call.input().text("authorName"))
                .withExpectedRevision(call.input().optional("expectedRevision", Integer.class));
        return comments.update(call.caller(), command, call.errors()).map(updated -> Map.of("comment", updated));
    }

    private Result<Map<String, ?>, Rejection> delete(Call call) {
        return comments.delete(call.caller(), Comments.Deletion.of(id(call)), call.errors())
                .map(id -> Map.of("deletedId", id.value()));
    }

    private Result<Map<String, ?>, Rejection> moderate(Call call) {
        Input input = call.input();
        var command = Moderation.of(input.ids("ids", CommentId::new), input.required("status", CommentStatus.class))
                .withExpectedRevisions(input.optionalList("expectedRevisions", Integer.class))
                .withExpectedStatuses(input.optionalList("expectedStatuses", CommentStatus.class))
                .withReason(input.optional("reason", RejectionReason.class));
        return comments.moderate(call.caller(), command, call.errors())
                .map(done -> Map.of(
                        "comments",
                        done.comments(),
                        "deletedIds",
                        done.deletedIds().stream().map(CommentId::value).toList()));
    }

    private Result<Map<String, ?>, Rejection> vote(Call call) {
        var command = Comments.NewVote.of(id(call), call.input().required("value", Integer.class));
        return comments.vote(call.caller(), command, call.errors()).map(voted -> Map.of("comment", voted));
    }

    private Result<Map<String, ?>, Rejection> report(Call call) {
        var command = Comments.NewReport.of(id(call), call.input().required("reason", RejectionReason.class))
                .withNote(call.input().text("note"));
        return comments.report(call.caller(), command, call.errors()).map(reported -> Map.of("comment", reported));
    }

    static CommentFilter filter(Input args) {
        return new CommentFilter(
                args.optionalList("stars", Integer.class),
                args.optional("kind", CommentKind.class),
                args.optional("withPhotos", Boolean.class),
                args.optional("verified", Boolean.class),
                args.text("search"));
    }

    private static CommentId id(Call call) {
        return new CommentId(call.input().id("id"));
    }

    private static RemarkEdit content(Call call) {
        Input input = call.input();
        return new RemarkEdit(
                input.change("title", String.class),
                input.change("body", String.class),
                input.change("rating", Number.class).map(Number::doubleValue));
    }
}
