package dev.vitrine.application.version;

import dev.vitrine.domain.rating.Scale;
import java.time.LocalDate;
import java.util.List;

/** The APIs as they were on one date: the base, and every changeset released by then, oldest first. */
public record ApiVersion(LocalDate date, List<Changeset> changesets) {
    /** Asks for a version in a request, and names the one used in a response. */
    public static final String HEADER = "API-Version";

    public boolean has(Changeset changeset) {
        return changesets.contains(changeset);
    }

    /** Returns the changesets that are new in this version. */
    public List<Changeset> news() {
        return changesets.stream()
                .filter(changeset -> changeset.date().equals(date))
                .toList();
    }

    /** The ratings that this version gives and reads. */
    public Scale scale() {
        return has(Changesets.HALF_STAR_RATINGS) ? Scale.HALF_STARS : Scale.WHOLE_STARS;
    }
}
