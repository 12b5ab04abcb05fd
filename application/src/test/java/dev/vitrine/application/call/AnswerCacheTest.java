package dev.vitrine.application.call;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.domain.catalog.ProductId;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AnswerCacheTest {
    private final AtomicInteger revision = new AtomicInteger();
    private final AnswerCache<Integer, String> cache =
            new AnswerCache<>(revision::toString, answer -> !answer.equals("error"), (question, answer) -> 1 << 20);

    @Test
    void anAnswerThatAWriteOvertookIsNeverGivenAgain() {
        answer(1, () -> {
            revision.incrementAndGet();
            return "old";
        });

        assertThat(answer(1, () -> "new")).isEqualTo("new");
    }

    @Test
    void anErrorIsNotKept() {
        answer(0, () -> "error");

        assertThat(answer(0, () -> "second")).isEqualTo("second");
    }

    @Test
    void itsSizeIsBounded() {
        IntStream.rangeClosed(1, 100).forEach(question -> answer(question, () -> "first"));
        assertThat(IntStream.rangeClosed(1, 100).mapToObj(question -> answer(question, () -> "second")))
                .filteredOn("first"::equals)
                .hasSizeBetween(1, 16);
    }

    private String answer(int question, Supplier<String> work) {
        return cache.answer(question, () -> new AnswerCache.Answer<>(work.get(), Set.of(new ProductId(""))));
    }
}
