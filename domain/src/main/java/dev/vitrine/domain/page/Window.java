package dev.vitrine.domain.page;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A checked request for a page.
 *
 * @param afterKey the key of the last item already seen; null for the first page
 */
public record Window<T>(Order<T> order, int size, @Nullable String afterKey) {

    /** One more than the page holds: the extra row tells whether another page follows. */
    public int rowsToFetch() {
        return size + 1;
    }

    public Page<T> pageOf(List<T> rows) {
        boolean hasNext = rows.size() > size;
        List<T> items = hasNext ? rows.subList(0, size) : rows;
        return new Page<>(
                items, order, items.isEmpty() ? null : items.get(items.size() - 1), afterKey != null, hasNext);
    }

    /** Pages through a list that is already in memory and in ascending order. */
    public Page<T> slice(List<T> all) {
        return pageOf(all.stream()
                .filter(item -> afterKey == null || order.key().apply(item).compareTo(afterKey) > 0)
                .limit(rowsToFetch())
                .toList());
    }
}
