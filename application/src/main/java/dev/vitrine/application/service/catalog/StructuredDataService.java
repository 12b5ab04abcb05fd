package dev.vitrine.application.service.catalog;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import dev.vitrine.application.call.Caller;
import dev.vitrine.application.call.ErrorMapper;
import dev.vitrine.application.call.Result;
import dev.vitrine.application.comment.CommentView;
import dev.vitrine.application.comment.Comments;
import dev.vitrine.application.image.MediaUrls;
import dev.vitrine.application.image.ProductImages;
import dev.vitrine.application.seo.StructuredData;
import dev.vitrine.application.service.runner.UseCaseRunner;
import dev.vitrine.domain.access.Actor;
import dev.vitrine.domain.catalog.ShopIds;
import dev.vitrine.domain.catalog.Subject;
import dev.vitrine.domain.catalog.SubjectId;
import dev.vitrine.domain.comment.Author;
import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.comment.CommentFilter;
import dev.vitrine.domain.comment.CommentKind;
import dev.vitrine.domain.comment.CommentSort;
import dev.vitrine.domain.comment.CommentThread;
import dev.vitrine.domain.image.ProductImage;
import dev.vitrine.domain.image.Variant;
import dev.vitrine.domain.page.PageRequest;
import dev.vitrine.domain.value.Timestamps;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Describes products as an anonymous caller sees them. It includes the newest reviews, whatever their stars. */
public final class StructuredDataService implements StructuredData {
    private static final int SHOWN = 5;

    /** Search engines take only a reviewer's name of under 100 characters. */
    private static final int MAX_NAME_LENGTH = 99;

    private static final CommentFilter REVIEWS = new CommentFilter(null, CommentKind.REVIEW, null, null, null);

    private final Comments comments;
    private final ProductImages images;
    private final MediaUrls urls;

    public StructuredDataService(Comments comments, ProductImages images, MediaUrls urls) {
        this.comments = comments;
        this.images = images;
        this.urls = urls;
    }

    @Override
    public <E> Result<Map<SubjectId, String>, E> of(
            Caller caller, Collection<Subject> products, ErrorMapper<E> errors) {
        var anyone = new Caller(Actor.ANONYMOUS, caller.api(), caller.messages(), caller.version());
        return UseCaseRunner.answer(caller, errors, () -> {
            var galleries = images.galleries(anyone, products, SHOWN, ErrorMapper.REFUSAL)
                    .orElseThrow(refusal -> refusal);
            var reviews = comments.threads(
                            anyone,
                            products.stream().map(CommentThread::on).collect(toSet()),
                            REVIEWS,
                            CommentSort.NEWEST,
                            new PageRequest(SHOWN, null),
                            ErrorMapper.REFUSAL)
                    .orElseThrow(refusal -> refusal);
            return products.stream()
                    .collect(toMap(
                            Subject::id,
                            product -> describe(
                                    anyone,
                                    product,
                                    galleries.getOrDefault(product.id(), List.of()),
                                    requireNonNull(reviews.get(CommentThread.on(product)))
                                            .items()),
                            (one, same) -> one));
        });
    }

    private String describe(Caller anyone, Subject product, List<ProductImage> gallery, List<Comment> reviews) {
        ShopIds ids = product.shopIds();
        Double average = product.tally().average();
        return new JsonObject()
                .with("@context", "https://schema.org")
                .with("@type", "Product")
                .with("name", product.title())
                .with("url", ids.url())
                .with("productID", ids.externalId())
                .with("sku", ids.skus().size() == 1 ? ids.skus().get(0) : null)
                .with(
                        "image",
                        gallery.stream()
                                .map(placed -> urls.url(placed.image().stored(), Variant.DEFAULT))
                                .toList())
                .with(
                        "aggregateRating",
                        average == null
                                ? null
                                : rating("AggregateRating", Math.round(average * 100) / 100.0)
                                        .with("ratingCount", product.tally().ratings()))
                .with(
                        "review",
                        reviews.stream()
                                .map(review -> describe(comments.view(anyone, review)))
                                .toList())
                .toString();
    }

    private JsonObject describe(CommentView view) {
        Comment review = view.comment();
        return new JsonObject()
                .with("@type", "Review")
                .with(
                        "author",
                        new JsonObject()
                                .with("@type", "Person")
                                .with(
                                        "name",
                                        Optional.ofNullable(view.author())
                                                .map(Author::name)
                                                .map(StructuredDataService::shortened)
                                                .orElse("Anonymous")))
                .with("datePublished", Timestamps.format(review.createdAt()))
                .with("name", review.remark().title())
                .with("reviewBody", review.remark().body())
                .with("reviewRating", rating("Rating", review.halves() / 2.0));
    }

    private static String shortened(String name) {
        int[] kept = name.codePoints().limit(MAX_NAME_LENGTH).toArray();
        return new String(kept, 0, kept.length);
    }

    private static JsonObject rating(String type, double value) {
        return new JsonObject()
                .with("@type", type)
                .with("ratingValue", value)
                .with("bestRating", 5)
                .with("worstRating", 1);
    }
}
