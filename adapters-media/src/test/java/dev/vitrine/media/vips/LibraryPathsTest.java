package dev.vitrine.media.vips;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;

class LibraryPathsTest {
    @Test
    void homebrewIsSearchedOnBothKindsOfMacAndOnLinux() {
        assertThat(LibraryPaths.on("Mac OS X", Map.of("HOMEBREW_PREFIX", "/brew")))
                .contains(
                        "/brew/lib/libvips.42.dylib",
                        "/opt/homebrew/lib/libvips.42.dylib",
                        "/usr/local/lib/libvips.42.dylib");
        assertThat(LibraryPaths.on("Linux", Map.of()))
                .startsWith("libvips.so.42")
                .contains("/home/linuxbrew/.linuxbrew/lib/libvips.so.42");
    }

    @Test
    void onWindowsItsHomeComesBeforeThePath() {
        assertThat(LibraryPaths.on("Windows 11", Map.of("VIPSHOME", "D:\\vips", "Path", "C:\\tools;;E:\\bin")))
                .startsWith("D:\\vips\\bin\\libvips-42.dll", "C:\\tools\\libvips-42.dll", "E:\\bin\\libvips-42.dll");
    }
}
