package dev.vitrine.graphql.resolver;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.toSet;

import dev.vitrine.application.access.Explanation;
import dev.vitrine.application.call.Result;
import dev.vitrine.application.catalog.Catalog;
import dev.vitrine.application.comment.CommentQuery;
import dev.vitrine.application.comment.Comments;
import dev.vitrine.domain.access.Actor;
import dev.vitrine.domain.access.ReviewLink;
import dev.vitrine.domain.catalog.Subject;
import dev.vitrine.domain.catalog.SubjectId;
import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.comment.CommentId;
import dev.vitrine.domain.comment.RejectionReason;
import dev.vitrine.domain.comment.Report;
import dev.vitrine.graphql.error.Rejection;
import dev.vitrine.graphql.schema.Call;
import dev.vitrine.graphql.schema.Input;
import dev.vitrine.graphql.schema.Wiring;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A comment's marks, reactions and reports, and the caller's own reviews and purchases. */
record ReviewResolvers(Comments comments, Catalog catalog, Loaders loaders) {
    void wire(Wiring wiring) {
        wiring.mutation("commentReport", this::report);
        wiring.type("Comment", Comment.class)
                .property("verified", comment -> comment.details().verified())
                .property("incentivized", comment -> comment.details().incentivized())
                .field(
                        "rejectionReason",
                        (comment, call) ->
                                comments.detailsOf(call.caller(), comment).rejectionReason())
                .field(
                        "reportCount",
                        (comment, call) ->
                                comments.detailsOf(call.caller(), comment).reportCount())
                .field(
                        "myVote",
                        (comment, call) -> call.load(loaders.reactions, comment)
                                .thenApply(found -> found.myVote().value()))
                .field(
                        "canReport",
                        (comment, call) -> call.load(loaders.canReport, comment)
                                .thenApply(verdict ->
                                        new Explanation(verdict, call.caller().messages())))
                .field(
                        "replyCount",
                        (comment, call) ->
                                call.load(loaders.reactions, comment).thenApply(Comments.Reactions::replyCount))
                .field(
                        "reports",
                        (comment, call) -> call.load(loaders.reactions, comment)
                                .thenApply(found -> Optional.ofNullable(found.reports())));
        wiring.type("CommentReport", Report.class).components("reason", "note", "createdAt");
        wiring.type("Product", Subject.class)
                .field(
                        "myReview",
                        (product, call) -> call.load(loaders.ownReviews, product)
                                .thenApply(own -> Optional.ofNullable(own.review())))
                .field(
                        "canReview",
                        (product, call) -> call.load(loaders.ownReviews, product)
                                .thenApply(own -> new Explanation(
                                        own.canReview(), call.caller().messages())));
        wiring.type("Viewer", Actor.class)
                .field(
                        "comments",
                        (viewer, call) -> comments.list(
                                call.caller(), CommentQuery.own(call.args().page()), call.errors()))
                .field("purchasedProducts", this::purchasedProducts);
    }

    private @Nullable Result<List<Subject>, Rejection> purchasedProducts(Actor viewer, Call call) {
        ReviewLink link = viewer.link();
        return link == null
                ? null
                : catalog.findAll(
                                call.caller(),
                                link.productIds().stream().map(SubjectId::of).collect(toSet()),
                                call.errors())
                        .map(found -> found.stream()
                                .sorted(comparing(product ->
                                        link.productIds().indexOf(product.id().value())))
                                .toList());
    }

    private Result<Map<String, ?>, Rejection> report(Call call) {
        Input input = call.input();
        return comments.report(
                        call.caller(),
                        new CommentId(input.id("id")),
                        input.required("reason", RejectionReason.class),
                        input.text("note"),
                        call.errors())
                .map(reported -> Map.of("comment", reported));
    }
}
