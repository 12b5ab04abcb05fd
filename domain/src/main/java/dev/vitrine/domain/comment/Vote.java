package dev.vitrine.domain.comment;

import dev.vitrine.domain.failure.Reason;

/** One user's opinion of a comment: 1, -1, or 0 for none. */
public record Vote(int value) {
    public static final Vote NONE = new Vote(0);

    public Vote {
        if (value < -1 || value > 1) {
            throw Reason.NOT_ONE_OF.at("value", "1, -1, 0").refusal();
        }
    }
}
