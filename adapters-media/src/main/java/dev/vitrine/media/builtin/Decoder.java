package dev.vitrine.media.builtin;

import dev.vitrine.domain.image.Region;
import dev.vitrine.domain.image.Size;
import dev.vitrine.media.pixels.Orientation;
import java.io.IOException;

/** Reads one image file. Making a decoder reads only the header. */
interface Decoder {

    /** Returns the size as stored, before EXIF rotation. */
    Size size();

    Orientation orientation();

    /** Returns the bytes of memory needed for each pixel of the region being decoded. */
    int bytesPerPixel();

    /** Whether a region can be decoded without memory for the whole picture, which allows reading in bands. */
    boolean readsParts();

    RowBlock read(Region part) throws IOException;
}
