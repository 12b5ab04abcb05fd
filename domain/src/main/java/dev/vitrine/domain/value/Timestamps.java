package dev.vitrine.domain.value;

import java.time.Clock;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Times are kept to the millisecond, which every database holds exactly. */
public final class Timestamps {
    private static final DateTimeFormatter ISO =
            new DateTimeFormatterBuilder().appendInstant(3).toFormatter(Locale.ROOT);

    private Timestamps() {}

    public static Instant now(Clock clock) {
        return Instant.ofEpochMilli(clock.millis());
    }

    /** ISO 8601 in UTC, always of one width, so that times also sort as text. */
    public static String format(Instant time) {
        return ISO.format(time);
    }

    public static @Nullable String formatIfSet(@Nullable Instant time) {
        return time == null ? null : format(time);
    }
}
