package dev.vitrine.media.pixels;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import org.jspecify.annotations.Nullable;

/** Embedded ICC profiles. */
public final class Profiles {
    private Profiles() {}

    /** Most files carry the standard sRGB profile or none, and converting those is slow and changes nothing. */
    public static boolean needsConverting(byte @Nullable [] profile) {
        return profile != null && !new String(profile, ISO_8859_1).contains("sRGB IEC61966");
    }
}
