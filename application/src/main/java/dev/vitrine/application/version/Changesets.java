package dev.vitrine.application.version;

import java.time.LocalDate;
import java.util.List;

/** Every changeset of Vitrine. */
public final class Changesets {
    public static final Changeset HALF_STAR_RATINGS = new Changeset(
            "halfStarRatings",
            LocalDate.of(2026, 12, 18),
            "A comment's rating is a Float from 1 to 5 in steps of 0.5, as input and as output. Before this it is an Int, rounded half up.");

    public static final Changeset STRICT_QUERY_PARAMETERS = new Changeset(
            "strictQueryParameters",
            LocalDate.of(2026, 12, 20),
            "REST refuses an unknown or wrongly repeated query parameter, as it does a field of a body. /media never does.");

    public static final Changeset PAGES_COST_THEIR_SIZE = new Changeset(
            "pagesCostTheirSize",
            LocalDate.of(2026, 12, 20),
            "In GraphQL, a page costs at least its size, even if none of its items is selected. Before this, only the selected fields count.");

    private static final List<Changeset> DECLARED =
            List.of(HALF_STAR_RATINGS, STRICT_QUERY_PARAMETERS, PAGES_COST_THEIR_SIZE);
    private static final List<Changeset> RELEASED =
            List.of(HALF_STAR_RATINGS, STRICT_QUERY_PARAMETERS, PAGES_COST_THEIR_SIZE);

    public static final Changelog CHANGELOG = new Changelog(LocalDate.of(2026, 12, 17), DECLARED, RELEASED);

    private Changesets() {}
}
