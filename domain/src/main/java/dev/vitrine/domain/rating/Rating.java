package dev.vitrine.domain.rating;

/** From 1 to 5 stars, held as half stars so that sums are exact. */
public record Rating(int halves) {

    public double stars() {
        return halves / 2.0;
    }

    /** Rounded half up. */
    public int wholeStars() {
        return (halves + 1) / 2;
    }
}
