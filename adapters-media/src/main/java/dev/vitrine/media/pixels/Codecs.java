package dev.vitrine.media.pixels;

import dev.vitrine.domain.image.ImageFormat;
import dev.vitrine.domain.image.Region;
import dev.vitrine.domain.image.Size;
import dev.vitrine.media.file.Chroma;
import dev.vitrine.media.file.FileKind;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.BiConsumer;

/** Decodes and encodes image files. {@link PixelEngine} does the rest, so all codecs give the same pictures. */
public interface Codecs {
    /** Reads only the header. */
    Source open(Path file, FileKind kind) throws IOException;

    /** Returns the codecs to try if these cannot read a file. */
    default Optional<Codecs> fallback() {
        return Optional.empty();
    }

    boolean writes(ImageFormat format);

    /** Takes only sRGB pixels, so that no metadata can reach the file. */
    byte[] encode(Pixels pixels, ImageFormat format, Chroma chroma);

    /** An open image file, which can be read once. */
    interface Source extends Closeable {
        /** Returns the size as stored, before EXIF rotation. */
        Size size();

        Orientation orientation();

        /** Estimates the heap memory that reading needs. */
        default long heapBytes() {
            return 0;
        }

        default long nativeBytes() {
            return 0;
        }

        /** Lets the decoder shrink the picture by up to this factor if that is faster. {@link #size} then reflects it. */
        default void allowReduction(int factor) {}

        /** Passes each row, from the top, as interleaved 8-bit samples. The array is reused for the next row. */
        void read(Region part, BiConsumer<SampleFormat, byte[]> rows) throws IOException;
    }
}
