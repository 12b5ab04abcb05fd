package dev.vitrine.media.file;

import java.io.IOException;
import java.nio.file.Path;

/** Whether colour is stored for every pixel. Photographs do well with a quarter of that; thin coloured lines turn grey. */
public enum Chroma {
    FULL,
    SUBSAMPLED;

    /** As the file has it, so that a rendition loses no more than its source has. */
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
