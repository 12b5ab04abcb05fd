package dev.vitrine.domain.value;

import java.security.SecureRandom;
import java.time.Instant;
import java.util.HexFormat;
import java.util.concurrent.atomic.AtomicInteger;

/** Makes and checks the text of ids: a prefix, then the time, a counter and random bits in hexadecimal. */
public final class Ids {
    private static final int DIGITS = 30;
    private static final HexFormat HEX = HexFormat.of();
    private static final SecureRandom RANDOM = new SecureRandom();
    private static final AtomicInteger COUNTER = new AtomicInteger();

    private Ids() {}

    public static String next(String prefix, Instant createdAt) {
        return prefix
                + HEX.toHexDigits(createdAt.toEpochMilli(), 12)
                + HEX.toHexDigits(COUNTER.incrementAndGet(), 6)
                + HEX.toHexDigits(RANDOM.nextLong(), 12);
    }

    /** The same id whenever the time and the seed are the same. */
    public static String derived(String prefix, Instant createdAt, String seed) {
        return boundary(prefix, createdAt) + Digest.of(seed).hex().substring(0, DIGITS - 12);
    }

    /** Returns text that sorts after every id made before this time, and before all later ids. */
    public static String boundary(String prefix, Instant time) {
        return prefix + HEX.toHexDigits(Math.max(0, time.toEpochMilli()), 12);
    }

    /**
     * Returns a well-formed id unchanged, and turns any other text into an id that names nothing. So a malformed id
     * behaves like one that does not exist, and never reaches a query or a log.
     */
    public static String orUnknown(String prefix, String text) {
        if (text.length() != prefix.length() + DIGITS || !text.startsWith(prefix)) {
            return prefix;
        }
        for (int i = prefix.length(); i < text.length(); i++) {
            if (!HexFormat.isHexDigit(text.charAt(i))) {
                return prefix;
            }
        }
        return text;
    }
}
