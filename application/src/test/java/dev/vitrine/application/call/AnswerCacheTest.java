package dev.vitrine.application.call;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AnswerCacheTest {
    private final AtomicInteger revision = new AtomicInteger();
    private final AnswerCache<Integer, String> recent =
            new AnswerCache<>(revision::toString, answer -> !answer.equals("error"), (question, answer) -> 1 << 20);

    @Test
    void anAnswerThatAWriteOvertookIsNeverGivenAgain() {
        recent.answer(1, () -> {
            revision.incrementAndGet();
            return "old";
        });

        assertThat(recent.answer(1, () -> "new")).isEqualTo("new");
    }

    @Test
    void itKeepsNoErrorAndOnlySoMuch() {
        recent.answer(0, () -> "error");
        IntStream.rangeClosed(1, 100).forEach(question -> recent.answer(question, () -> "first"));

        assertThat(recent.answer(0, () -> "second")).isEqualTo("second");
        assertThat(IntStream.rangeClosed(1, 100).mapToObj(question -> recent.answer(question, () -> "second")))
                .filteredOn("first"::equals)
                .hasSizeBetween(1, 16);
    }
}
