package dev.vitrine.domain.comment;

import dev.vitrine.domain.image.StoredPicture;
import dev.vitrine.domain.value.Digest;
import dev.vitrine.domain.value.Ids;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A picture that belongs to a comment.
 *
 * @param source of the URL that it came from, if any, by which an import knows that it is already here
 */
public record Photo(
        PhotoId id,
        StoredPicture stored,
        @Nullable String alt,
        CommentStatus status,
        @Nullable Digest source) {
    public static Photo create(
            StoredPicture stored, @Nullable String alt, CommentStatus status, @Nullable String url, Instant now) {
        return new Photo(
                new PhotoId(Ids.next(PhotoId.PREFIX, now)), stored, alt, status, url == null ? null : Digest.of(url));
    }

    public Photo moderate(CommentStatus verdict) {
        return new Photo(id, stored, alt, verdict, source);
    }
}
