package dev.vitrine.media.pixels;

import com.drew.lang.ByteArrayReader;
import com.drew.metadata.Metadata;
import com.drew.metadata.exif.ExifIFD0Directory;
import com.drew.metadata.exif.ExifReader;
import dev.vitrine.domain.image.Region;
import dev.vitrine.domain.image.Size;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Maps an upright pixel to its stored position: optionally swap the axes, then optionally mirror each one. */
public record Orientation(boolean swapped, boolean fromRight, boolean fromBottom) {
    public static final Orientation UPRIGHT = ofTag(1);

    /** Reads an EXIF orientation tag. An invalid value means upright, as it does in browsers. */
    public static Orientation ofTag(int tag) {
        return new Orientation(
                tag >= 5 && tag <= 8,
                tag == 2 || tag == 3 || tag == 7 || tag == 8,
                tag == 3 || tag == 4 || tag == 6 || tag == 7);
    }

    /** Reads an EXIF block, with or without the preamble that it has in a JPEG. */
    public static Orientation inExif(byte @Nullable [] exif) {
        if (exif == null) {
            return UPRIGHT;
        }
        var metadata = new Metadata();
        new ExifReader()
                .extract(
                        new ByteArrayReader(exif),
                        metadata,
                        ExifReader.startsWithJpegExifPreamble(exif) ? ExifReader.JPEG_SEGMENT_PREAMBLE.length() : 0);
        return Optional.ofNullable(metadata.getFirstDirectoryOfType(ExifIFD0Directory.class))
                .map(directory -> directory.getInteger(ExifIFD0Directory.TAG_ORIENTATION))
                .map(Orientation::ofTag)
                .orElse(UPRIGHT);
    }

    /** Converts a stored size to the upright size, or the reverse. */
    Size turn(Size size) {
        return swapped ? size.transposed() : size;
    }

    Region inStored(Region upright, Size stored) {
        Size size = turn(upright.size());
        int left = swapped ? upright.top() : upright.left();
        int top = swapped ? upright.left() : upright.top();
        return new Region(
                fromRight ? stored.width() - left - size.width() : left,
                fromBottom ? stored.height() - top - size.height() : top,
                size);
    }

    Pixels makeUpright(Pixels stored) {
        if (equals(UPRIGHT)) {
            return stored;
        }
        int channels = stored.channels();
        int width = stored.size().width();
        int height = stored.size().height();
        Pixels upright = Pixels.blank(turn(stored.size()), channels, stored.alpha());
        for (int y = 0, from = 0; y < height; y++) {
            int down = fromBottom ? height - 1 - y : y;
            for (int x = 0; x < width; x++) {
                int across = fromRight ? width - 1 - x : x;
                int to = (swapped ? across * height + down : down * width + across) * channels;
                for (int channel = 0; channel < channels; channel++) {
                    upright.samples()[to + channel] = stored.samples()[from++];
                }
            }
        }
        return upright;
    }
}
