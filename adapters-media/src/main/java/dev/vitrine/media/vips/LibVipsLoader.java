package dev.vitrine.media.vips;

import com.sun.jna.FunctionMapper;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import com.sun.jna.SymbolProvider;
import java.io.File;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Finds libvips and sets it up, once for the process. */
final class LibVipsLoader {
    private static final Logger LOG = LoggerFactory.getLogger(LibVipsLoader.class);
    private static final LibVips.LogHandler TO_LOG =
            (domain, level, message, data) -> LOG.debug("libvips: {}", message);
    private static final int ALL_LOG_LEVELS = 0xFC;

    /** Makes Windows look for a library's dependencies in that library's own folder. */
    private static final int LOAD_WITH_ALTERED_SEARCH_PATH = 8;

    /** The first libvips 8 version that can disable loaders. */
    private static final int LEAST_MINOR_VERSION = 13;

    private static final List<String> LOADERS = List.of("Jpeg", "Png", "Nsgif", "Webp", "Tiff", "Heif");

    static final Optional<LibVips> LIBRARY = load();

    private LibVipsLoader() {}

    private static Optional<LibVips> load() {
        return LibraryPaths.on(System.getProperty("os.name"), System.getenv()).stream()
                .filter(path -> !new File(path).isAbsolute() || new File(path).exists())
                .flatMap(path -> load(path).stream())
                .findFirst();
    }

    private static Optional<LibVips> load(String path) {
        FunctionMapper snakeCase =
                (library, method) -> method.getName().replaceAll("[A-Z]", "_$0").toLowerCase(Locale.ROOT);
        try {
            LibVips vips = Native.load(
                    path,
                    LibVips.class,
                    Platform.isWindows()
                            ? Map.of(
                                    Library.OPTION_FUNCTION_MAPPER,
                                    snakeCase,
                                    Library.OPTION_SYMBOL_PROVIDER,
                                    (SymbolProvider) LibVipsLoader::findOnWindows,
                                    Library.OPTION_OPEN_FLAGS,
                                    LOAD_WITH_ALTERED_SEARCH_PATH,
                                    Library.OPTION_STRING_ENCODING,
                                    "UTF-8")
                            : Map.of(Library.OPTION_FUNCTION_MAPPER, snakeCase));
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

    /** Windows finds a function only in the DLL that defines it, and most builds put GLib in two separate DLLs. */
    private static long findOnWindows(long library, String name, SymbolProvider standard) {
        try {
            return standard.getSymbolAddress(library, name, null);
        } catch (UnsatisfiedLinkError elsewhere) {
            String glib = name.startsWith("g_object") ? "libgobject-2.0-0" : "libglib-2.0-0";
            return Pointer.nativeValue(NativeLibrary.getInstance(glib).getFunction(name));
        }
    }

    /** Turns off libvips's threads and cache. Requests already run in parallel, and no operation is repeated. */
    private static LibVips configure(LibVips vips) {
        vips.vipsConcurrencySet(1);
        vips.vipsCacheSetMax(0);
        vips.vipsOperationBlockSet("VipsForeignLoad", true);
        LOADERS.forEach(format -> vips.vipsOperationBlockSet("VipsForeignLoad" + format, false));
        return vips;
    }
}
