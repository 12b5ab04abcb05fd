package dev.vitrine.application.call;

import dev.vitrine.domain.catalog.SubjectId;
import java.util.Set;

/**
 * A marker that changes whenever stored data does, so that a cache can tell whether its answer is still right. It is
 * unrelated to the {@code revision} of one product, image or comment.
 */
@FunctionalInterface
public interface Revision {
    /** If two calls return the same text, no write was acknowledged between them, on any server. */
    String current();

    /** Like {@link #current}, but it changes only with these products or articles and what belongs to them. */
    default String of(Set<SubjectId> subjects) {
        return current();
    }
}
