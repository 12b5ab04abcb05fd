package dev.vitrine.domain.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class PageTest {
    private static final Order<String> ORDER = new Order<>("letters", letter -> letter);
    private final Page<String> first = page(2, null);

    @Test
    void theNextPageStartsAfterTheEndCursor() {
        assertThat(first.items()).containsExactly("a", "b");
        assertThat(page(2, first.endCursor()).items()).containsExactly("c", "d");
    }

    @Test
    void theStartCursorNamesTheFirstItem() {
        assertThat(page(1, first.startCursor()).items()).containsExactly("b");
    }

    @Test
    void theFirstPageHasOnlyANextOne() {
        assertThat(first.hasPrevious()).isFalse();
        assertThat(first.hasNext()).isTrue();
    }

    @Test
    void aFullLastPageHasOnlyAPreviousOne() {
        Page<String> last = page(2, first.endCursor());

        assertThat(last.hasPrevious()).isTrue();
        assertThat(last.hasNext()).isFalse();
    }

    @Test
    void anEmptyPageHasNoCursors() {
        Page<String> empty = page(2, page(4, null).endCursor());

        assertThat(empty.startCursor()).isNull();
        assertThat(empty.endCursor()).isNull();
    }

    @Test
    void aFilterDoesNotMoveTheEndCursor() {
        Page<String> filtered = first.filter("a"::equals);

        assertThat(filtered.items()).containsExactly("a");
        assertThat(filtered.endCursor()).isEqualTo(first.endCursor());
    }

    @Test
    void theFirstHalfOfAPageLeadsOnToTheRest() {
        assertThat(page(4, null).firstHalf()).isEqualTo(first);
    }

    @Test
    void onlyAPageThatIsNotTheWholeListAsksTheCounter() {
        assertThat(page(4, null).countedBy(() -> 99).totalCount()).isEqualTo(4);
        assertThat(first.countedBy(() -> 99).totalCount()).isEqualTo(99);
        assertThat(page(2, first.endCursor()).countedBy(() -> 99).totalCount()).isEqualTo(99);
    }

    private static Page<String> page(int size, String after) {
        return new PageRequest(size, after).in(ORDER).slice(List.of("a", "b", "c", "d"));
    }
}
