package dev.vitrine.media.vips;

import com.sun.jna.FunctionMapper;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.Platform;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Finds libvips and sets it up, once for the process. */
final class Installed {
    private static final Logger LOG = LoggerFactory.getLogger(Installed.class);
    private static final LibVips.LogHandler TO_LOG =
            (domain, level, message, data) -> LOG.debug("libvips: {}", message);
    private static final int ALL_LOG_LEVELS = 0xFC;

    /** The first that can block loaders. */
    private static final int LEAST_MINOR_VERSION = 13;

    private static final List<String> LOADERS = List.of("Jpeg", "Png", "Nsgif", "Webp", "Tiff", "Heif");

    static final Optional<LibVips> LIBRARY = load();

    private Installed() {}

    private static Optional<LibVips> load() {
        FunctionMapper snakeCase =
                (library, method) -> method.getName().replaceAll("[A-Z]", "_$0").toLowerCase(Locale.ROOT);
        try {
            LibVips vips = Native.load(
                    Platform.isMac() ? "vips.42" : "libvips.so.42",
                    LibVips.class,
                    Map.of(Library.OPTION_FUNCTION_MAPPER, snakeCase));
            if (!Platform.is64Bit() || vips.vipsVersion(1) < LEAST_MINOR_VERSION) {
                LOG.warn("libvips is not used: it must be 8.{} or later, and 64-bit", LEAST_MINOR_VERSION);
                return Optional.empty();
            }
            vips.gLogSetHandler("VIPS", ALL_LOG_LEVELS, TO_LOG, null);
            return vips.vipsInit("vitrine") == 0 ? Optional.of(configure(vips)) : Optional.empty();
        } catch (LinkageError absent) {
            LOG.debug("libvips cannot be loaded", absent);
            return Optional.empty();
        }
    }

    /** Requests already run side by side, and no operation is ever repeated, so neither threads nor a cache help. */
    private static LibVips configure(LibVips vips) {
        vips.vipsConcurrencySet(1);
        vips.vipsCacheSetMax(0);
        vips.vipsOperationBlockSet("VipsForeignLoad", true);
        LOADERS.forEach(format -> vips.vipsOperationBlockSet("VipsForeignLoad" + format, false));
        return vips;
    }
}
