package dev.vitrine.domain.comment;

import dev.vitrine.domain.value.Id;
import dev.vitrine.domain.value.Ids;

/** Identifies a comment's photo. */
public record PhotoId(String value) implements Id {
    public static final String PREFIX = "photo_";

    public PhotoId {
        value = Ids.orUnknown(PREFIX, value);
    }
}
