package dev.vitrine.application.call;

import dev.vitrine.domain.access.Actor;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.value.Digest;
import java.util.regex.Pattern;

/**
 * The key that a caller gives to one write, so that a repeat of the request is recognized.
 *
 * @param header as it was sent; a read never looks at it
 * @param ordinal which of its request's mutations this is, from 0
 */
public record IdempotencyKey(String header, int ordinal) {
    /** The name under which both APIs take the key, and under which errors report it. Released code uses it. */
    public static final String HEADER = "Idempotency-Key";

    private static final int MAX_LENGTH = 255;
    private static final Pattern WELL_FORMED = Pattern.compile("[ -~]{1," + MAX_LENGTH + "}");

    /**
     * Returns the stored form of the key. Quotes around the key make no difference. Each actor has their own keys, and
     * so has each of their review links.
     */
    public Digest scopedTo(Actor actor) {
        String text = header.strip();
        if (text.length() >= 2 && text.startsWith("\"") && text.endsWith("\"")) {
            text = text.substring(1, text.length() - 1).replaceAll("\\\\([\"\\\\])", "$1");
        }
        if (!WELL_FORMED.matcher(text).matches()) {
            throw Reason.IDEMPOTENCY_KEY_MALFORMED.at(HEADER, MAX_LENGTH).refusal();
        }
        return Digest.of(actor.id() + "\0"
                + (actor.link() == null ? "" : actor.link().productIds()) + "\0" + ordinal + "\0" + text);
    }
}
