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

    /** A whole number on the scale of whole stars, and a decimal on the other. */
    public Number show(Rating rating) {
        if (this == HALF_STARS) {
            return rating.stars();
        }
        return rating.wholeStars();
    }

    public boolean shows(Rating rating, double stars) {
        return show(rating).doubleValue() == stars;
    }
}
