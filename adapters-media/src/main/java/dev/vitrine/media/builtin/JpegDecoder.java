package dev.vitrine.media.builtin;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.drew.imaging.jpeg.JpegProcessingException;
import com.drew.imaging.jpeg.JpegSegmentData;
import com.drew.imaging.jpeg.JpegSegmentReader;
import com.drew.imaging.jpeg.JpegSegmentType;
import dev.vitrine.domain.image.Region;
import dev.vitrine.domain.image.Size;
import dev.vitrine.media.pixels.Coding;
import dev.vitrine.media.pixels.Orientation;
import java.awt.image.Raster;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** Reads a JPEG's raw channels, and works out from its markers what they are. */
final class JpegDecoder implements Decoder {
    private static final List<JpegSegmentType> FRAMES =
            List.of(JpegSegmentType.SOF0, JpegSegmentType.SOF1, JpegSegmentType.SOF2);
    private static final List<JpegSegmentType> EXTRAS =
            List.of(JpegSegmentType.APP1, JpegSegmentType.APP2, JpegSegmentType.APPE);
    private static final String ICC = "ICC_PROFILE\0";
    private static final int ADOBE_TRANSFORM = 11;

    private final JpegSegmentData segments;
    private final ByteBuffer frame;
    private final OpenReader file;
    private boolean cutShort;

    JpegDecoder(Path path, OpenReader file) throws IOException {
        try {
            this.segments = JpegSegmentReader.readSegments(
                    path.toFile(),
                    Stream.concat(FRAMES.stream(), EXTRAS.stream()).toList());
        } catch (JpegProcessingException e) {
            throw new IOException(e);
        }
        this.frame = FRAMES.stream()
                .map(segments::getSegment)
                .filter(Objects::nonNull)
                .findFirst()
                .map(ByteBuffer::wrap)
                .orElseThrow(() -> new IOException("No frame of a known kind"));
        this.file = file;
        // The decoder fills missing rows with grey, and only warns.
        file.reader().addIIOReadWarningListener((source, warning) -> cutShort |= warning.contains("premature end"));
    }

    @Override
    public Size size() {
        return new Size(frame.getChar(3), frame.getChar(1));
    }

    @Override
    public Orientation orientation() {
        return Orientation.inExif(
                segments(JpegSegmentType.APP1, "Exif\0").findFirst().orElse(null));
    }

    @Override
    public int bytesPerPixel() {
        return channels();
    }

    @Override
    public boolean readsParts() {
        return true;
    }

    @Override
    public Band read(Region part) throws IOException {
        Raster raster = file.reader().readRaster(0, file.only(part));
        if (cutShort) {
            throw new EOFException();
        }
        return Band.of(raster, coding());
    }

    private int channels() {
        return frame.get(5);
    }

    private Coding coding() {
        Optional<Byte> transform = segments(JpegSegmentType.APPE, "Adobe")
                .filter(adobe -> adobe.length > ADOBE_TRANSFORM)
                .map(adobe -> adobe[ADOBE_TRANSFORM])
                .findFirst();
        boolean luma = switch (channels()) {
            case 3 -> transform.map(value -> value != 0).orElse(frame.get(6) != 'R');
            case 4 -> transform.map(value -> value == 2).orElse(false);
            default -> false;
        };
        return new Coding(channels(), false, luma, channels() == 4, Coding.profileOf(profile()));
    }

    /** A large profile is split over numbered segments. */
    private byte @Nullable [] profile() {
        var joined = new ByteArrayOutputStream();
        int start = ICC.length() + 2;
        segments(JpegSegmentType.APP2, ICC)
                .filter(part -> part.length > start)
                .sorted(Comparator.comparingInt(part -> part[ICC.length()] & 0xFF))
                .forEach(part -> joined.write(part, start, part.length - start));
        return joined.size() == 0 ? null : joined.toByteArray();
    }

    private Stream<byte[]> segments(JpegSegmentType type, String prefix) {
        return StreamSupport.stream(segments.getSegments(type).spliterator(), false)
                .filter(bytes ->
                        new String(bytes, 0, Math.min(bytes.length, prefix.length()), ISO_8859_1).equals(prefix));
    }
}
