package dev.vitrine.domain.rating;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The totals of published comments. A subject keeps its own, so reading them costs the same however many there are.
 *
 * @param halves the sum of all ratings, in half stars
 * @param histogram how many ratings round to each number of stars, 1 star first
 */
public record Tally(int comments, long halves, List<Integer> histogram) {
    public static final Tally ZERO = new Tally(0, 0, List.of(0, 0, 0, 0, 0));

    /** What one published comment adds. */
    public static Tally ofOne(@Nullable Rating rating) {
        return rating == null
                ? new Tally(1, 0, ZERO.histogram)
                : new Tally(1, rating.halves(), bars(bar -> bar + 1 == rating.wholeStars() ? 1 : 0));
    }

    public Tally minus(Tally other) {
        return new Tally(
                comments - other.comments,
                halves - other.halves,
                bars(bar -> histogram.get(bar) - other.histogram.get(bar)));
    }

    public int ratings() {
        return histogram.stream().mapToInt(Integer::intValue).sum();
    }

    public @Nullable Double average() {
        return ratings() == 0 ? null : halves / 2.0 / ratings();
    }

    private static List<Integer> bars(IntUnaryOperator height) {
        return IntStream.range(0, 5).map(height).boxed().toList();
    }
}
