package dev.vitrine.domain.comment;

import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.rating.Rating;
import dev.vitrine.domain.value.SearchText;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The filters that any list of comments takes. A null one matches all.
 *
 * @param stars whole stars; a half star counts as the star above
 * @param search words that must all be in the title or body, whatever their case and accents
 */
public record CommentFilter(
        @Nullable List<Integer> stars,
        @Nullable CommentKind kind,
        @Nullable Boolean withPhotos,
        @Nullable Boolean verified,
        @Nullable String search) {
    public static final CommentFilter NONE = new CommentFilter(null, null, null, null, null);

    public CommentFilter checked() {
        if (stars != null && stars.stream().anyMatch(star -> star < 1 || star > 5)) {
            throw Reason.OUT_OF_RANGE.at("stars", 1, 5).refusal();
        }
        SearchText.wordsIn(search);
        return this;
    }

    /** Returns the ratings that match, in half stars, with 0 for no rating. An empty list of stars matches all. */
    public List<Integer> halves() {
        return IntStream.rangeClosed(0, 10)
                .filter(halves -> halves != 1 && (kind == null || (kind == CommentKind.REVIEW) == (halves > 0)))
                .filter(halves -> stars == null || stars.isEmpty() || stars.contains(new Rating(halves).wholeStars()))
                .boxed()
                .toList();
    }
}
