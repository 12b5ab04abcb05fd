package dev.vitrine.domain.page;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.IntSupplier;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * One page of a list.
 *
 * @param last the last row read, where the next page starts even if a filter then drops it
 * @param counter counts the whole list when asked; null for a list that is not counted
 */
public record Page<T>(
        List<T> items,
        Order<T> order,
        @Nullable T last,
        boolean hasPrevious,
        boolean hasNext,
        @Nullable IntSupplier counter) {
    public Page(List<T> items, Order<T> order, @Nullable T last, boolean hasPrevious, boolean hasNext) {
        this(items, order, last, hasPrevious, hasNext, null);
    }

    public Page<T> countedBy(IntSupplier total) {
        return new Page<>(items, order, last, hasPrevious, hasNext, total);
    }

    /** The length of the whole list. It costs a query, unless this page is all of it. */
    public int totalCount() {
        return hasPrevious || hasNext ? requireNonNull(counter).getAsInt() : items.size();
    }

    public Page<T> filter(Predicate<? super T> keep) {
        return new Page<>(items.stream().filter(keep).toList(), order, last, hasPrevious, hasNext, counter);
    }

    /** For a page of at least two items. */
    public Page<T> firstHalf() {
        int size = items.size() / 2;
        return new Page<>(items.subList(0, size), order, items.get(size - 1), hasPrevious, true, counter);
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
