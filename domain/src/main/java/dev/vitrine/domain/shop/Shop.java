package dev.vitrine.domain.shop;

import org.jspecify.annotations.Nullable;

/**
 * The shop that this installation serves.
 *
 * @param name null if the shop has not been given one
 */
public record Shop(@Nullable String name) {
    /** Stands in for the name where an author must be shown. It is not a name itself. */
    public static final String UNNAMED = "The shop";

    public static Shop named(String name) {
        return new Shop(name.equals(UNNAMED) ? null : name);
    }
}
