package dev.vitrine.domain.image;

import dev.vitrine.domain.value.Id;
import dev.vitrine.domain.value.Ids;

/** Identifies a product image. */
public record ImageId(String value) implements Id {
    public static final String PREFIX = "image_";

    public ImageId {
        value = Ids.orUnknown(PREFIX, value);
    }
}
