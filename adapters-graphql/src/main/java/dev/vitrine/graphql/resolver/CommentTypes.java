package dev.vitrine.graphql.resolver;

import dev.vitrine.application.access.PermissionFields;
import dev.vitrine.application.comment.CommentView;
import dev.vitrine.application.comment.Comments;
import dev.vitrine.application.image.Media;
import dev.vitrine.application.version.Changesets;
import dev.vitrine.domain.comment.Author;
import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.comment.CommentId;
import dev.vitrine.domain.comment.CommentSort;
import dev.vitrine.domain.comment.CommentThread;
import dev.vitrine.domain.comment.Photo;
import dev.vitrine.domain.comment.Report;
import dev.vitrine.domain.page.Page;
import dev.vitrine.domain.rating.Scale;
import dev.vitrine.graphql.schema.Call;
import dev.vitrine.graphql.schema.Wiring;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The fields of the type {@code Comment}, and of the types inside it. */
record CommentTypes(Comments comments, Media media, Loaders loaders, PermissionResolvers permissions) {
    void wire(Wiring wiring) {
        wiring.connection("Comment");
        wiring.totalCountOf("Comment");
        Wiring.Fields<Comment> type = wiring.type("Comment", Comment.class)
                .components("status", "score", "revision", "createdAt", "editedAt")
                .property("id", comment -> comment.id().value())
                .property("subject", Comment::subject)
                .property("title", comment -> comment.remark().title())
                .property("body", comment -> comment.remark().body())
                .property("rating", comment -> rating(comment, Scale.WHOLE_STARS))
                .field("author", fromView(CommentView::author))
                .field("authorEmail", fromView(CommentView::authorEmail))
                .field("photos", fromView(view -> view.details().photos()))
                .field("verified", fromView(view -> view.details().verified()))
                .field("incentivized", fromView(view -> view.details().incentivized()))
                .field("rejectionReason", fromView(view -> view.details().rejectionReason()))
                .field("reportCount", fromView(view -> view.details().reportCount()))
                .field("myVote", fromReactions(reactions -> reactions.myVote().value()))
                .field("replyCount", fromReactions(Comments.Reactions::replyCount))
                .field("reports", fromReactions(reactions -> Optional.ofNullable(reactions.reports())))
                .field(
                        "canReport",
                        (comment, call) -> call.load(loaders.canReport, comment).thenApply(call::explain))
                .field("parent", this::parent)
                .field("replies", (comment, call) -> page(loaders, call, comment.replies()));
        type.since(Changesets.HALF_STAR_RATINGS).property("rating", comment -> rating(comment, Scale.HALF_STARS));
        permissions.addTo(type, PermissionFields.COMMENT);

        wiring.type("Author", Author.class).components("id", "name", "staff");
        wiring.type("CommentReport", Report.class).components("reason", "note", "createdAt");
        Wiring.Fields<Photo> photo = wiring.type("CommentPhoto", Photo.class)
                .components("status", "alt")
                .property("id", found -> found.id().value());
        ImageResolvers.addPictureFields(photo, Photo::stored, media);
    }

    static CompletableFuture<Page<Comment>> page(Loaders loaders, Call call, CommentThread thread) {
        CommentSort sort = thread.sortedBy(call.args().optional("sort", CommentSort.class));
        return call.load(
                loaders.threads(
                        CommentResolvers.filter(call.args()), sort, call.args().page()),
                thread);
    }

    private BiFunction<Comment, Call, @Nullable Object> fromView(Function<CommentView, @Nullable Object> part) {
        return (comment, call) -> part.apply(comments.view(call.caller(), comment));
    }

    private BiFunction<Comment, Call, CompletableFuture<Object>> fromReactions(
            Function<Comments.Reactions, Object> part) {
        return (comment, call) -> call.load(loaders.reactions, comment).thenApply(part);
    }

    private @Nullable CompletableFuture<Comment> parent(Comment comment, Call call) {
        CommentId id = comment.thread().parentId();
        return id == null ? null : call.load(loaders.comments, id);
    }

    private static Optional<Number> rating(Comment comment, Scale scale) {
        return Optional.ofNullable(comment.remark().rating()).map(scale::show);
    }
}
