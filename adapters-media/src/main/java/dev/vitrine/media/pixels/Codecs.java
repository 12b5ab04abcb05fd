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

/** Reads and writes image files. All between is {@link PixelEngine}'s, so every set of codecs gives the same pictures. */
public interface Codecs {
    /** Reads only the header. */
    Source open(Path file, FileKind kind) throws IOException;

    /** The codecs to try on a file that these cannot read. */
    default Optional<Codecs> fallback() {
        return Optional.empty();
    }

    boolean writes(ImageFormat format);

    /** Takes bare sRGB pixels, so no metadata can reach a file. */
    byte[] encode(Pixels pixels, ImageFormat format, Chroma chroma);

    /** An open image file, which can be read once. */
    interface Source extends Closeable {
        /** As stored, before any turning. */
        Size size();

        Orientation orientation();

        /** About how much of the heap reading takes. */
        default long heapBytes() {
            return 0;
        }

        default long nativeBytes() {
            return 0;
        }

        /** Offers to have the picture at up to this many times smaller, if that is quicker. {@link #size} then tells. */
        default void allowReduction(int factor) {}

        /** Gives each row from the top, as interleaved 8-bit samples in an array that is then used again. */
        void read(Region part, BiConsumer<SampleFormat, byte[]> rows) throws IOException;
    }
}
