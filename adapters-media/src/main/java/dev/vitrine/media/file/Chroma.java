package dev.vitrine.media.file;

import java.io.IOException;
import java.nio.file.Path;

/** Whether colour is stored for every pixel or for one in four. Subsampling suits photos, but greys thin lines. */
public enum Chroma {
    FULL,
    SUBSAMPLED;

    /** Returns the file's own subsampling, so that a rendition loses no more colour detail than its original. */
    public static Chroma of(Path file, FileKind kind) throws IOException {
        return switch (kind) {
            case PNG, GIF, BMP, TIFF -> FULL;
            case HEIC, AVIF -> SUBSAMPLED;
            case JPEG -> JpegHeader.of(file).isSubsampled() ? SUBSAMPLED : FULL;
            case WEBP -> {
                try (Chunks chunks = Chunks.ofRiff(file)) {
                    yield chunks.has("VP8 ") ? SUBSAMPLED : FULL;
                }
            }
        };
    }
}
