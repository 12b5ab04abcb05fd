package dev.vitrine.media.vips;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The places where libvips may be, likeliest first. A name without a folder uses the system's search path. */
final class LibraryPaths {
    private LibraryPaths() {}

    static List<String> on(String osName, Map<String, String> environment) {
        if (osName.startsWith("Windows")) {
            // Windows builds are ZIP files. Users add the bin folder to PATH, or set VIPSHOME.
            Stream<String> folders = Stream.of(
                            Stream.ofNullable(environment.get("VIPSHOME")).map(home -> home + "\\bin"),
                            Stream.ofNullable(environment.getOrDefault("Path", environment.get("PATH")))
                                    .flatMap(path -> Arrays.stream(path.split(";"))),
                            Stream.of("C:\\vips\\bin", "C:\\Program Files\\vips\\bin", "C:\\msys64\\ucrt64\\bin"))
                    .flatMap(some -> some);
            return folders.filter(folder -> !folder.isBlank())
                    .map(folder -> folder + "\\libvips-42.dll")
                    .toList();
        }
        boolean mac = osName.startsWith("Mac");
        String name = mac ? "libvips.42.dylib" : "libvips.so.42";
        Stream<String> prefixes = Stream.concat(
                Stream.ofNullable(environment.get("HOMEBREW_PREFIX")),
                mac
                        ? Stream.of("/opt/homebrew", "/usr/local", "/opt/local")
                        : Stream.of("/home/linuxbrew/.linuxbrew", "/usr/local"));
        return Stream.concat(Stream.of(name), prefixes.map(prefix -> prefix + "/lib/" + name))
                .toList();
    }
}
