package dev.vitrine.application.comment;

import dev.vitrine.application.call.Content;
import dev.vitrine.domain.comment.CommentId;
import org.jspecify.annotations.Nullable;

/** What a caller gives to add a photo. Exactly one of the three sources must be there. */
public record NewPhoto(
        CommentId commentId,
        @Nullable String srcImage,
        @Nullable String url,
        @Nullable Content file,
        @Nullable String alt) {}
