package dev.vitrine.domain.page;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.domain.failure.Refusal;
import java.util.Random;
import java.util.TreeSet;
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
}
