package dev.vitrine.graphql.resolver;

import static java.util.Objects.requireNonNullElse;

import dev.vitrine.application.access.PermissionFields;
import dev.vitrine.application.comment.Comments;
import dev.vitrine.domain.catalog.Subject;
import dev.vitrine.domain.catalog.SubjectKind;
import dev.vitrine.domain.comment.CommentThread;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.image.Gallery;
import dev.vitrine.domain.image.ProductImage;
import dev.vitrine.domain.rating.Tally;
import dev.vitrine.graphql.schema.Call;
import dev.vitrine.graphql.schema.Wiring;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;

/** The fields of the types {@code Product} and {@code Article}. */
record SubjectTypes(Loaders loaders, PermissionResolvers permissions) {
    void wire(Wiring wiring) {
        withSharedFields(wiring, "Article", SubjectKind.ARTICLE);
        withSharedFields(wiring, "Product", SubjectKind.PRODUCT)
                .property("externalId", product -> product.shopIds().externalId())
                .property("url", product -> product.shopIds().url())
                .property("skus", product -> product.shopIds().skus())
                .field("structuredData", (product, call) -> call.load(loaders.structuredData, product))
                .field("images", this::images)
                .field("featuredImage", this::featuredImage)
                .field(
                        "myReview",
                        (product, call) -> ownReview(product, call, own -> Optional.ofNullable(own.review())))
                .field("canReview", (product, call) -> ownReview(product, call, own -> call.explain(own.canReview())));
        wiring.totalCountOf("Product");
        wiring.connection("Commentable");
        wiring.type("RatingSummary", Tally.class)
                .property("average", Tally::average)
                .property("count", Tally::ratings)
                .components("histogram");
    }

    private Wiring.Fields<Subject> withSharedFields(Wiring wiring, String name, SubjectKind kind) {
        wiring.connection(name);
        Wiring.Fields<Subject> type = wiring.type(name, Subject.class, subject -> subject.kind() == kind)
                .components("title", "status", "createdAt", "updatedAt", "revision")
                .property("id", subject -> subject.id().value())
                .property("handle", subject -> subject.handle().value())
                .property("commentCount", subject -> subject.tally().comments())
                .property("rating", Subject::tally)
                .field("comments", (subject, call) -> CommentTypes.page(loaders, call, CommentThread.on(subject)));
        permissions.addTo(type, PermissionFields.of(kind));
        return type;
    }

    private CompletableFuture<List<ProductImage>> images(Subject product, Call call) {
        int first = requireNonNullElse(call.args().optional("first", Integer.class), Gallery.MAX_IMAGES);
        if (first < 0) {
            throw Reason.TOO_SMALL.at("first", 0).refusal();
        }
        String sku = call.args().text("sku");
        return sku == null
                ? call.load(loaders.galleries(first), product)
                : call.load(loaders.galleries(Gallery.MAX_IMAGES), product)
                        .thenApply(all -> ProductImage.ofVariant(all, sku).stream()
                                .limit(first)
                                .toList());
    }

    private CompletableFuture<Optional<ProductImage>> featuredImage(Subject product, Call call) {
        return call.load(loaders.galleries(1), product)
                .thenApply(all -> all.stream().findFirst());
    }

    private <R> CompletableFuture<R> ownReview(Subject product, Call call, Function<Comments.OwnReview, R> part) {
        return call.load(loaders.ownReviews, product).thenApply(part);
    }
}
