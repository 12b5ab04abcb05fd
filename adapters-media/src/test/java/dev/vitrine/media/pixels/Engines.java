package dev.vitrine.media.pixels;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.vitrine.application.spi.ImageEngine;
import dev.vitrine.media.builtin.JavaCodecs;
import dev.vitrine.media.vips.VipsCodecs;
import java.util.Optional;

/** Both engines. Without libvips its tests are skipped, unless {@code -DskipNothing} makes that a failure. */
enum Engines {
    JAVA,
    VIPS;

    /** Its bands are small, so that ordinary test pictures take several. */
    private static final Codecs BUILT_IN = new JavaCodecs(2 << 20);

    private static final Optional<Codecs> NATIVE = VipsCodecs.ifInstalled(BUILT_IN);

    static {
        if (NATIVE.isEmpty()) {
            System.err.println("SKIPPED: the tests of the vips engine, since libvips is not installed");
        }
    }

    ImageEngine get() {
        assumeTrue(this == JAVA || NATIVE.isPresent() || Boolean.getBoolean("skipNothing"), "libvips is not installed");
        return new PixelEngine(this == JAVA ? BUILT_IN : NATIVE.orElseThrow());
    }
}
