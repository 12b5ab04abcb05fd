package dev.vitrine.persistence.check;

import java.util.function.BiConsumer;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/**
 * An invariant of the stored rows.
 *
 * @param violations a query for the ids of the objects that break it
 * @param repair fixes one object in the open transaction; null if the right value cannot be derived
 */
record RowRule(
        String topic,
        String fault,
        String violations,
        @Nullable BiConsumer<Handle, String> repair) {}
