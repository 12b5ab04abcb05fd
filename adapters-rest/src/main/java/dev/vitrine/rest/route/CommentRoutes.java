package dev.vitrine.rest.route;

import dev.vitrine.application.access.Access;
import dev.vitrine.application.access.PermissionFields;
import dev.vitrine.application.comment.Comments;
import dev.vitrine.application.comment.Moderation;
import dev.vitrine.application.comment.NewComment;
import dev.vitrine.domain.access.Ability;
import dev.vitrine.domain.catalog.SubjectId;
import dev.vitrine.domain.catalog.SubjectKind;
import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.comment.CommentId;
import dev.vitrine.domain.comment.CommentStatus;
import dev.vitrine.domain.comment.RejectionReason;
import dev.vitrine.domain.comment.RemarkEdit;
import dev.vitrine.rest.http.AccessRule;
import dev.vitrine.rest.http.Call;
import dev.vitrine.rest.http.JsonFields;
import dev.vitrine.rest.http.Reply;
import dev.vitrine.rest.http.Router;
import dev.vitrine.rest.http.ValueType;
import dev.vitrine.rest.json.CommentJson;
import dev.vitrine.rest.json.CommentPresenter;
import dev.vitrine.rest.json.PermissionJson;
import java.util.List;
import java.util.TreeMap;

/** Writing, reading and moderating single comments. */
public record CommentRoutes(Comments comments, Access access, CommentPresenter presenter) {
    private static final ValueType<RejectionReason> REASON = ValueType.oneOf(RejectionReason.class);
    static final ValueType<CommentStatus> STATUS = ValueType.oneOf(CommentStatus.class);

    public void mount(Router router) {
        AccessRule readers = AccessRule.requires(Ability.READ_COMMENT);
        for (SubjectKind kind : SubjectKind.values()) {
            String path = "/api/" + kind.noun() + "s/{id}/comments";

            router.post(path, AccessRule.requires(Ability.CREATE_COMMENT), call -> create(call, kind.id(call.id())));
        }

        router.post("/api/comments/moderation", AccessRule.requires(Ability.MODERATE_COMMENT), this::moderate);
        router.get("/api/comments/{id}", readers, call -> Reply.ok(presenter.present(call, find(call))));
        router.patch("/api/comments/{id}", AccessRule.requires(Ability.UPDATE_COMMENT), this::update);
        router.delete("/api/comments/{id}", AccessRule.requires(Ability.DELETE_COMMENT), this::delete);
        router.post("/api/comments/{id}/reports", AccessRule.requires(Ability.REPORT_COMMENT), this::report);
        router.put("/api/comments/{id}/vote", AccessRule.requires(Ability.VOTE_ON_COMMENT), this::vote);
        router.get("/api/comments/{id}/permissions", readers, this::permissions);
    }

    private Reply permissions(Call call) {
        Comment comment = find(call);
        var permissions = new TreeMap<>(PermissionJson.on(comment, PermissionFields.COMMENT, access, call.caller()));
        call.value(comments.canReport(call.caller(), List.of(comment), call.errors()))
                .forEach((id, verdict) -> permissions.put(
                        "canReport", PermissionJson.of(verdict, call.caller().messages())));
        return Reply.ok(permissions);
    }

    private Comment find(Call call) {
        return call.value(comments.get(call.caller(), id(call), call.errors()));
    }

    private Reply create(Call call, SubjectId subjectId) {
        var command = call.json(body -> new NewComment(
                        subjectId, body.optional("parentId", ValueType.TEXT.map(CommentId::new)), content(body))
                .withAuthorName(body.text("authorName")));
        Comment created = call.value(comments.create(call.caller(), command, call.errors()));
        return Reply.created(call.link("/api/comments/" + created.id().value()), presenter.present(call, created));
    }

    private Reply update(Call call) {
        var command = call.json(body -> Comments.Edit.of(id(call), content(body))
                .withAuthorName(body.text("authorName"))
                .withExpectedRevision(body.optional("expectedRevision", ValueType.INTEGER)));
        return Reply.ok(presenter.present(call, call.value(comments.update(call.caller(), command, call.errors()))));
    }

    private Reply delete(Call call) {
        call.value(comments.delete(call.caller(), Comments.Deletion.of(id(call)), call.errors()));
        return Reply.NO_CONTENT;
    }

    private Reply moderate(Call call) {
        Moderation input = call.json(body -> Moderation.of(
                        body.list("ids", ValueType.TEXT.map(CommentId::new)),
                        body.required("status", STATUS, CommentStatus.PENDING))
                .withExpectedRevisions(body.optionalList("expectedRevisions", ValueType.INTEGER))
                .withExpectedStatuses(body.optionalList("expectedStatuses", STATUS))
                .withReason(body.optional("reason", REASON)));
        Comments.Moderated done = call.value(comments.moderate(call.caller(), input, call.errors()));
        return Reply.ok(new ModeratedJson(
                presenter.present(call, done.comments()),
                done.deletedIds().stream().map(CommentId::value).toList()));
    }

    private Reply vote(Call call) {
        var command = call.json(body -> Comments.NewVote.of(id(call), body.required("value", ValueType.INTEGER, 0)));
        return Reply.ok(presenter.present(call, call.value(comments.vote(call.caller(), command, call.errors()))));
    }

    private Reply report(Call call) {
        var command =
                call.json(body -> Comments.NewReport.of(id(call), body.required("reason", REASON, RejectionReason.SPAM))
                        .withNote(body.text("note")));
        return Reply.ok(presenter.present(call, call.value(comments.report(call.caller(), command, call.errors()))));
    }

    private static CommentId id(Call call) {
        return new CommentId(call.id());
    }

    private static RemarkEdit content(JsonFields body) {
        return new RemarkEdit(
                body.change("title", ValueType.TEXT),
                body.change("body", ValueType.TEXT),
                body.change("rating", ValueType.NUMBER));
    }

    private record ModeratedJson(List<CommentJson> comments, List<String> deletedIds) {}
}
