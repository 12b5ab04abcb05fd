package dev.vitrine.media.pixels;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.vitrine.application.image.spi.ImageEngine;
import dev.vitrine.media.builtin.JavaEngine;
import dev.vitrine.media.vips.VipsEngine;
import java.util.Optional;

/** Both engines. Without libvips its tests are skipped, unless {@code -DskipNothing} makes that a failure. */
enum Engines {
    JAVA,
    VIPS;

    /** Its bands are small, so that ordinary test pictures take several. */
    private static final ImageEngine BUILT_IN = new JavaEngine(2 << 20);

    private static final Optional<ImageEngine> NATIVE = VipsEngine.ifInstalled(BUILT_IN);

    static {
        if (NATIVE.isEmpty()) {
            System.err.println("SKIPPED: the tests of the vips engine, since libvips is not installed");
        }
    }

    ImageEngine get() {
        assumeTrue(this == JAVA || NATIVE.isPresent() || Boolean.getBoolean("skipNothing"), "libvips is not installed");
        return this == JAVA ? BUILT_IN : NATIVE.orElseThrow();
    }
}
