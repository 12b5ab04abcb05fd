package dev.vitrine.domain.rating;

import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.failure.Violations;
import org.jspecify.annotations.Nullable;

/** The ratings that a client can give and read. */
public enum Scale {
    WHOLE_STARS("1"),
    HALF_STARS("0.5");

    private final String step;

    Scale(String step) {
        this.step = step;
    }

    /** Null, with a violation, if the number is not on the scale. */
    public @Nullable Rating read(double stars, Violations violations) {
        var rating = new Rating((int) (stars * 2));
        if (stars >= 1 && stars <= 5 && shows(rating, stars)) {
            return rating;
        }
        violations.add(Reason.RATING_OFF_SCALE.at("rating", step));
        return null;
    }

    /** Whether this is the number that the rating reads as. */
    public boolean shows(Rating rating, double stars) {
        return stars == (this == HALF_STARS ? rating.stars() : rating.wholeStars());
    }
}
