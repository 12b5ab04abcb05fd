package dev.vitrine.rest.json;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.vitrine.domain.catalog.PublicationStatus;
import dev.vitrine.domain.catalog.Subject;
import dev.vitrine.domain.rating.Tally;
import dev.vitrine.domain.value.Timestamps;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A product or an article on the wire. */
public record SubjectJson(
        String id,
        String handle,
        String title,
        PublicationStatus status,
        String createdAt,
        String updatedAt,
        int revision,
        int commentCount,
        RatingJson rating,
        @JsonUnwrapped @Nullable ProductFields product) {

    public static SubjectJson of(Subject subject, @Nullable List<ImageJson> images, @Nullable CommentJson myReview) {
        Tally tally = subject.tally();
        return new SubjectJson(
                subject.id().value(),
                subject.handle().value(),
                subject.title(),
                subject.status(),
                Timestamps.format(subject.createdAt()),
                Timestamps.format(subject.updatedAt()),
                subject.revision(),
                tally.comments(),
                new RatingJson(tally.average(), tally.ratings(), tally.histogram()),
                images == null
                        ? null
                        : new ProductFields(
                                subject.shopIds().externalId(),
                                subject.shopIds().url(),
                                subject.shopIds().skus(),
                                images,
                                images.isEmpty() ? null : images.get(0),
                                myReview));
    }

    record RatingJson(@Nullable Double average, int count, List<Integer> histogram) {}

    /** What only a product has. */
    record ProductFields(
            @Nullable String externalId,
            @Nullable String url,
            List<String> skus,
            List<ImageJson> images,
            @Nullable ImageJson featuredImage,
            @Nullable CommentJson myReview) {}
}
