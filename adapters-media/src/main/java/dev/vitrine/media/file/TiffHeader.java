package dev.vitrine.media.file;

import static java.util.Objects.requireNonNullElse;

import com.drew.imaging.tiff.TiffProcessingException;
import com.drew.imaging.tiff.TiffReader;
import com.drew.lang.RandomAccessFileReader;
import com.drew.lang.RandomAccessReader;
import com.drew.metadata.Directory;
import com.drew.metadata.Metadata;
import com.drew.metadata.exif.ExifIFD0Directory;
import com.drew.metadata.exif.ExifTiffHandler;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The tags of a TIFF's first picture that decoders misread or do not expose. */
public final class TiffHeader {
    private static final int EXTRA_SAMPLES = 338;
    private static final int ICC_PROFILE = 34675;

    private final Metadata metadata = new Metadata();
    private byte @Nullable [] profile;

    private TiffHeader() {}

    /** Reads the header. If it is unreadable, the result has no tags. */
    public static TiffHeader of(Path path) throws IOException {
        var header = new TiffHeader();
        try (var file = new RandomAccessFile(path.toFile(), "r")) {
            new TiffReader().processTiff(new RandomAccessFileReader(file), header.new Tags(), 0);
            return header;
        } catch (TiffProcessingException bigTiffOrDamaged) {
            return header;
        }
    }

    public int orientation() {
        return number(ExifIFD0Directory.TAG_ORIENTATION);
    }

    public boolean isPremultiplied() {
        return number(EXTRA_SAMPLES) == 1;
    }

    public boolean hasGreyAndAlphaInPlanes() {
        return number(ExifIFD0Directory.TAG_PLANAR_CONFIGURATION) == 2
                && number(ExifIFD0Directory.TAG_SAMPLES_PER_PIXEL) == 2;
    }

    public byte @Nullable [] profile() {
        return profile;
    }

    private int number(int tag) {
        Directory first = metadata.getFirstDirectoryOfType(ExifIFD0Directory.class);
        return first == null ? 0 : requireNonNullElse(first.getInteger(tag), 0);
    }

    /** Keeps the ICC profile's raw bytes, which the library would parse and discard. */
    private final class Tags extends ExifTiffHandler {
        Tags() {
            super(metadata, null, 0);
        }

        @Override
        public boolean customProcessTag(
                int offset, Set<Integer> seen, int start, RandomAccessReader reader, int tag, int length)
                throws IOException {
            if (tag == ICC_PROFILE && profile == null) {
                profile = reader.getBytes(offset, length);
            }
            return tag == ICC_PROFILE;
        }
    }
}
