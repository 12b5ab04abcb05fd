package dev.vitrine.domain.value;

import dev.vitrine.domain.failure.Reason;
import org.jspecify.annotations.Nullable;

/** A revision counts the changes to an object's own content, so that nobody acts on content that they have not seen. */
public final class Revisions {
    public static final int FIRST = 1;

    private Revisions() {}

    /** A caller who expects no revision accepts any. */
    public static void require(@Nullable Integer expected, int actual, Id id, String field) {
        if (expected != null && expected != actual) {
            throw Reason.CHANGED_MEANWHILE.at(field, id.value(), actual).refusal();
        }
    }
}
