package dev.vitrine.domain.rating;

import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.failure.Violations;
import org.jspecify.annotations.Nullable;

/** From 1 to 5 stars, held as half stars so that sums are exact. */
public record Rating(int halves) {
    /** Null, with a violation, if the number is not on the scale. */
    public static @Nullable Rating of(double stars, Violations violations) {
        if (stars >= 1 && stars <= 5 && stars % 1 == 0) {
            return new Rating((int) (stars * 2));
        }
        violations.add(Reason.RATING_OFF_SCALE.at("rating", 1));
        return null;
    }

    public double stars() {
        return halves / 2.0;
    }

    /** Rounded half up. */
    public int wholeStars() {
        return (halves + 1) / 2;
    }
}
