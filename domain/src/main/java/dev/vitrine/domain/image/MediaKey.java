package dev.vitrine.domain.image;

import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;

/**
 * The random name under which a picture's files are stored and served. Whoever knows it can read the public renditions.
 */
public record MediaKey(String value) {
    private static final Pattern WELL_FORMED = Pattern.compile("[0-9a-f]{32}");

    public static MediaKey random() {
        return new MediaKey(UUID.randomUUID().toString().replace("-", ""));
    }

    /** The key in the last part of any of an image's URLs, old or new. */
    public static Optional<MediaKey> inUrlName(String name) {
        return parse(name.replaceFirst("-\\d{1,4}$", ""));
    }

    public static Optional<MediaKey> parse(String text) {
        return Optional.of(text).filter(WELL_FORMED.asMatchPredicate()).map(MediaKey::new);
    }
}
