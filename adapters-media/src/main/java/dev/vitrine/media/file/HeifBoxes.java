package dev.vitrine.media.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;

/** The top-level box structure of a HEIC or AVIF file. */
public final class HeifBoxes {
    private static final int MAX_BOXES = 1000;

    private HeifBoxes() {}

    /** Whether the file has every byte of the boxes that describe and hold the picture. */
    public static boolean isComplete(Path path) {
        var missing = new HashSet<>(Set.of("meta", "mdat"));
        try (var file = new RandomAccessFile(path.toFile(), "r")) {
            long at = 0;
            for (int count = 0; count < MAX_BOXES && !missing.isEmpty(); count++) {
                file.seek(at);
                long declared = Integer.toUnsignedLong(file.readInt());
                byte[] type = new byte[4];
                file.readFully(type);
                // A size of 1 means that a 64-bit size follows. A size of 0 means that the box runs to the end of the
                // file.
                long size = declared == 1 ? file.readLong() : declared == 0 ? file.length() - at : declared;
                if (size < 8 || size > file.length() - at) {
                    return false;
                }
                missing.remove(new String(type, ISO_8859_1));
                at += size;
            }
            return missing.isEmpty();
        } catch (IOException cutShort) {
            return false;
        }
    }
}
