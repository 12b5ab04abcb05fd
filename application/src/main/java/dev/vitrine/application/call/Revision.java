package dev.vitrine.application.call;

import dev.vitrine.domain.catalog.SubjectId;
import java.util.Set;

/** Tells whether stored data can have changed, so that an answer can be given again without being worked out again. */
@FunctionalInterface
public interface Revision {
    /** If two calls give the same, no write was acknowledged between them, on this server or any other. */
    String current();

    /** The same for these products or articles and all that belongs to them, whatever is written elsewhere. */
    default String of(Set<SubjectId> subjects) {
        return current();
    }
}
