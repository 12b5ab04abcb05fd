package dev.vitrine.domain.access;

import dev.vitrine.domain.value.Id;
import dev.vitrine.domain.value.Ids;

/** Identifies an API key, and the actor who uses it. */
public record ApiKeyId(String value) implements Id {
    public static final String PREFIX = "apikey_";

    public ApiKeyId {
        value = Ids.orUnknown(PREFIX, value);
    }
}
