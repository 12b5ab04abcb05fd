package dev.vitrine.media.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.drew.imaging.jpeg.JpegProcessingException;
import com.drew.imaging.jpeg.JpegSegmentData;
import com.drew.imaging.jpeg.JpegSegmentReader;
import com.drew.imaging.jpeg.JpegSegmentType;
import dev.vitrine.domain.image.Size;
import java.io.ByteArrayOutputStream;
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

/** The segments of a JPEG that say what its channels are. */
public final class JpegHeader {
    private static final List<JpegSegmentType> FRAMES = List.of(
            JpegSegmentType.SOF0,
            JpegSegmentType.SOF1,
            JpegSegmentType.SOF2,
            JpegSegmentType.SOF9,
            JpegSegmentType.SOF10);
    private static final List<JpegSegmentType> EXTRAS =
            List.of(JpegSegmentType.APP1, JpegSegmentType.APP2, JpegSegmentType.APPE);
    private static final String ICC = "ICC_PROFILE\0";
    private static final int ADOBE_TRANSFORM = 11;

    private final JpegSegmentData segments;
    private final ByteBuffer frame;

    private JpegHeader(JpegSegmentData segments) throws IOException {
        this.segments = segments;
        this.frame = FRAMES.stream()
                .map(segments::getSegment)
                .filter(Objects::nonNull)
                .findFirst()
                .map(ByteBuffer::wrap)
                .orElseThrow(() -> new IOException("No frame of a known kind"));
    }

    public static JpegHeader of(Path file) throws IOException {
        try {
            return new JpegHeader(JpegSegmentReader.readSegments(
                    file.toFile(),
                    Stream.concat(FRAMES.stream(), EXTRAS.stream()).toList()));
        } catch (JpegProcessingException e) {
            throw new IOException(e);
        }
    }

    public Size size() {
        return new Size(frame.getChar(3), frame.getChar(1));
    }

    public int channels() {
        return frame.get(5);
    }

    /** Whether the first three channels are stored as YCbCr. */
    public boolean hasLuma() {
        Optional<Byte> transform = segments(JpegSegmentType.APPE, "Adobe")
                .filter(adobe -> adobe.length > ADOBE_TRANSFORM)
                .map(adobe -> adobe[ADOBE_TRANSFORM])
                .findFirst();
        return switch (channels()) {
            case 3 -> transform.map(value -> value != 0).orElse(frame.get(6) != 'R');
            case 4 -> transform.map(value -> value == 2).orElse(false);
            default -> false;
        };
    }

    public byte @Nullable [] exif() {
        return segments(JpegSegmentType.APP1, "Exif\0").findFirst().orElse(null);
    }

    /** Returns the ICC profile, joining the numbered segments that a large one is split into. */
    public byte @Nullable [] profile() {
        var joined = new ByteArrayOutputStream();
        int start = ICC.length() + 2;
        segments(JpegSegmentType.APP2, ICC)
                .filter(part -> part.length > start)
                .sorted(Comparator.comparingInt(part -> part[ICC.length()] & 0xFF))
                .forEach(part -> joined.write(part, start, part.length - start));
        return joined.size() == 0 ? null : joined.toByteArray();
    }

    /** Each channel has three bytes, and the second holds its sampling factors. A grey JPEG has no colour to keep. */
    boolean isSubsampled() {
        return channels() == 1 || frame.get(7) != frame.get(10);
    }

    private Stream<byte[]> segments(JpegSegmentType type, String prefix) {
        return StreamSupport.stream(segments.getSegments(type).spliterator(), false)
                .filter(bytes ->
                        new String(bytes, 0, Math.min(bytes.length, prefix.length()), ISO_8859_1).equals(prefix));
    }
}
