package dev.vitrine.domain.rating;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TallyTest {
    @Test
    void anySumOfRatingsHasTheirExactTotals() {
        var random = new Random(7);
        for (int round = 0; round < 100; round++) {
            int[] halves = random.ints(1 + random.nextInt(30), 2, 11).toArray();
            Tally sum = IntStream.of(halves)
                    .mapToObj(each -> Tally.ofOne(new Rating(each)))
                    .reduce(Tally.ofOne(null), (total, one) -> total.minus(Tally.ZERO.minus(one)));

            assertThat(sum.average()).isCloseTo(IntStream.of(halves).average().orElseThrow() / 2, within(1e-9));
            assertThat(sum.comments()).isEqualTo(halves.length + 1);
            assertThat(sum.histogram())
                    .isEqualTo(IntStream.rangeClosed(1, 5)
                            .mapToObj(stars -> (int) IntStream.of(halves)
                                    .filter(each -> Math.ceil(each / 2.0) == stars)
                                    .count())
                            .toList());
        }
    }

    @Test
    void withoutARatingThereIsNoAverage() {
        assertThat(Tally.ofOne(null).average()).isNull();
    }

    @Test
    void subtractingACommentTakesAwayItsPart() {
        assertThat(new Tally(3, 19, List.of(0, 0, 0, 0, 2)).minus(Tally.ofOne(new Rating(9))))
                .isEqualTo(new Tally(2, 10, List.of(0, 0, 0, 0, 1)));
    }
}
