package dev.vitrine.domain.page;

import static dev.vitrine.domain.Examples.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.failure.Refusal;
import java.util.Random;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PageRequestTest {
    private static final Order<String> ORDER = new Order<>("words", word -> word);

    @Test
    void aMutatedCursorGivesAHarmlessKeyOrItsRefusal() {
        var random = new Random(9);
        var outcomes = new TreeSet<String>();
        for (int i = 0; i < 5000; i++) {
            var cursor = new StringBuilder(ORDER.cursorOf("product_0123456789abcdef"));
            cursor.setCharAt(random.nextInt(cursor.length()), (char) random.nextInt(i % 2 == 0 ? 128 : 65_536));
            cursor.setLength(cursor.length() - random.nextInt(3));
            try {
                assertThat(new PageRequest(5, cursor.toString()).in(ORDER).afterKey())
                        .matches("\\w+");
                outcomes.add("read");
            } catch (Refusal refusal) {
                outcomes.add(refusal.failures().get(0).reason().name());
            }
        }
        assertThat(outcomes).containsExactly("CURSOR_INVALID", "read");
    }

    @Test
    void aPageHoldsFromOneToAHundredItems() {
        Stream.of(1, 100)
                .forEach(size ->
                        assertThat(new PageRequest(size, null).in(ORDER).size()).isEqualTo(size));
        Stream.of(0, 101)
                .forEach(size -> assertRefused(() -> new PageRequest(size, null).in(ORDER), Reason.OUT_OF_RANGE));
    }

    @Test
    void theCursorOfAnotherOrderIsRefused() {
        String cursor = new Order<String>("other", word -> word).cursorOf("a");

        assertRefused(() -> new PageRequest(1, cursor).in(ORDER), Reason.CURSOR_INVALID);
    }
}
