package dev.vitrine.domain.comment;

import dev.vitrine.domain.value.Id;
import dev.vitrine.domain.value.Ids;

/** Identifies a comment. */
public record CommentId(String value) implements Id {
    public static final String PREFIX = "comment_";

    public CommentId {
        value = Ids.orUnknown(PREFIX, value);
    }
}
