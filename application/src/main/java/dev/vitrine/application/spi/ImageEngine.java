package dev.vitrine.application.spi;

import dev.vitrine.application.call.Content;
import dev.vitrine.domain.image.ImageFormat;
import dev.vitrine.domain.image.Region;
import dev.vitrine.domain.image.Size;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Decodes and encodes images. Files are judged by their content, and one that cannot be read is refused. */
public interface ImageEngine {

    boolean writes(ImageFormat format);

    /** Reads the header alone. */
    Header inspect(Path file);

    /** Whether the file has an alpha channel together with a colour profile other than sRGB. */
    boolean hasAlphaAndProfile(Path file);

    /**
     * Makes a picture that is upright, in sRGB and free of metadata. JPEG shows white through transparency.
     *
     * @param region in the upright image
     * @param canvas the size of the result, in which the scaled region is centred
     * @param format null for {@link ImageFormat#defaultFor} what the pixels turn out to be
     */
    Rendered render(Path file, Region region, Size size, Size canvas, @Nullable ImageFormat format);

    /** The same, with no padding. */
    default Rendered render(Path file, Region region, Size size, @Nullable ImageFormat format) {
        return render(file, region, size, size, format);
    }

    /**
     * What a file declares about itself.
     *
     * @param size when upright
     * @param decodingBytes about how much of the heap decoding it takes, apart from the output
     * @param nativeBytes the same outside the heap
     */
    record Header(String mediaType, Size size, long decodingBytes, long nativeBytes) {}

    /** An encoded picture, with its mean colour over white. */
    record Rendered(Content content, boolean transparent, int meanColor) {}
}
