package dev.vitrine.media.vips;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Where libvips may be, the likeliest first. A bare name is left to the system's own search. */
final class LibraryPaths {
    private LibraryPaths() {}

    static List<String> on(String osName, Map<String, String> environment) {
        if (osName.startsWith("Windows")) {
            // Its builds come as ZIP files. People add their bin folder to PATH, or name the folder in VIPSHOME.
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
