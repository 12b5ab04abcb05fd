package dev.vitrine.rest.json;

import dev.vitrine.domain.comment.CommentStatus;
import dev.vitrine.domain.comment.Photo;
import dev.vitrine.domain.image.Picture;
import org.jspecify.annotations.Nullable;

/** A comment's photo on the wire. */
public record PhotoJson(
        String id,
        CommentStatus status,
        @Nullable String alt,
        int width,
        int height,
        String placeholderColor,
        String url,
        String srcset) {
    public static PhotoJson of(Photo photo, String url, String srcset) {
        Picture picture = photo.stored().picture();
        return new PhotoJson(
                photo.id().value(),
                photo.status(),
                photo.alt(),
                picture.size().width(),
                picture.size().height(),
                picture.placeholderColor(),
                url,
                srcset);
    }
}
