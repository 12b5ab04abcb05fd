package dev.vitrine.domain.image;

import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.failure.Violations;
import dev.vitrine.domain.value.TextRule;
import org.jspecify.annotations.Nullable;

/**
 * How a new image enters its gallery.
 *
 * @param position null, or any position past the end, puts it last
 */
public record Placement(@Nullable String alt, @Nullable Integer position) {
    private static final TextRule ALT = new TextRule("image.alt", Image.MAX_ALT_LENGTH);

    public Placement checked(Violations violations) {
        if (position != null && position < 1) {
            violations.add(Reason.TOO_SMALL.at("image.position", 1));
        }
        return new Placement(ALT.optional(alt, violations), position);
    }
}
