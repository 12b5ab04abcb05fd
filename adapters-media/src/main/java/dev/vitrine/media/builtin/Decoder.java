package dev.vitrine.media.builtin;

import dev.vitrine.domain.image.Region;
import dev.vitrine.domain.image.Size;
import dev.vitrine.media.pixels.Orientation;
import java.io.IOException;

/** Reads one image file. Making a decoder reads only the header. */
interface Decoder {

    /** As stored, before any turning. */
    Size size();

    Orientation orientation();

    /** The memory that decoding takes, for each pixel decoded at once. */
    int bytesPerPixel();

    /** Whether a part costs only its own memory, so that a large picture can be read in bands. */
    boolean readsParts();

    RowBlock read(Region part) throws IOException;
}
