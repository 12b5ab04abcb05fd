package dev.vitrine.domain.image;

import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.failure.Violations;

/** The spot that crops keep, as fractions of the width and height from the top left corner. */
public record FocalPoint(double x, double y) {
    static final FocalPoint CENTRE = new FocalPoint(0.5, 0.5);

    FocalPoint checked(Violations violations) {
        if (!(x >= 0 && x <= 1)) {
            violations.add(Reason.OUT_OF_RANGE.at("focalPoint.x", 0, 1));
        }
        if (!(y >= 0 && y <= 1)) {
            violations.add(Reason.OUT_OF_RANGE.at("focalPoint.y", 0, 1));
        }
        return this;
    }

    /** Goes into the URLs of crops, so that caches see a moved point as a new URL. */
    public String tag() {
        return Math.round(x * 100_000) + "x" + Math.round(y * 100_000);
    }
}
