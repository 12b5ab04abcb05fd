package dev.vitrine.media.builtin;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.vitrine.domain.image.Region;
import dev.vitrine.domain.image.Size;
import dev.vitrine.media.file.Chunks;
import dev.vitrine.media.pixels.Orientation;
import dev.vitrine.media.pixels.Profiles;
import java.awt.color.ICC_Profile;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.zip.InflaterInputStream;
import org.jspecify.annotations.Nullable;

/** PNG and BMP, which ImageIO decodes with little help. */
record ImageIoDecoder(
        ImageIoFile file,
        Size size,
        Orientation orientation,
        @Nullable ICC_Profile profile,
        int bytesPerPixel,
        boolean readsParts)
        implements Decoder {
    private static final int MAX_PROFILE_BYTES = 4 << 20;

    static Decoder png(Path path, ImageIoFile file) throws IOException {
        try (Chunks chunks = Chunks.ofPng(path)) {
            return new ImageIoDecoder(
                    file,
                    file.size(),
                    Orientation.inExif(chunks.read("eXIf")),
                    Profiles.read(inflate(chunks.read("iCCP"))),
                    file.bytesPerPixel(),
                    true);
        }
    }

    static Decoder bmp(ImageIoFile file) throws IOException {
        return new ImageIoDecoder(file, file.size(), Orientation.UPRIGHT, null, file.bytesPerPixel(), false);
    }

    @Override
    public RowBlock read(Region part) throws IOException {
        return RowBlock.of(
                readsParts
                        ? file.reader().read(0, file.only(part))
                        : ImageIoFile.cut(file.reader().read(0), part),
                profile);
    }

    /** The chunk holds a name, a zero, the compression method, and the deflated profile. */
    private static byte @Nullable [] inflate(byte @Nullable [] chunk) {
        if (chunk == null) {
            return null;
        }
        int start = Math.min(chunk.length, new String(chunk, ISO_8859_1).indexOf(0) + 2);
        try (var in = new InflaterInputStream(new ByteArrayInputStream(chunk, start, chunk.length - start))) {
            return in.readNBytes(MAX_PROFILE_BYTES);
        } catch (IOException damaged) {
            return null;
        }
    }
}
