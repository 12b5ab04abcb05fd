package dev.vitrine.domain.page;

import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * One page of a list.
 *
 * @param last the last row read, where the next page starts even if a filter then drops it
 */
public record Page<T>(
        List<T> items, Order<T> order, @Nullable T last, boolean hasPrevious, boolean hasNext) {

    public Page<T> filter(Predicate<? super T> keep) {
        return new Page<>(items.stream().filter(keep).toList(), order, last, hasPrevious, hasNext);
    }

    /** For a page of at least two items. */
    public Page<T> firstHalf() {
        int size = items.size() / 2;
        return new Page<>(items.subList(0, size), order, items.get(size - 1), hasPrevious, true);
    }

    public String cursorOf(T item) {
        return order.cursorOf(item);
    }

    public @Nullable String startCursor() {
        return items.isEmpty() ? null : cursorOf(items.get(0));
    }

    public @Nullable String endCursor() {
        return last == null ? null : cursorOf(last);
    }
}
