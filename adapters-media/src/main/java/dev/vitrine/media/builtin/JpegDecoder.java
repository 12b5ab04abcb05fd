package dev.vitrine.media.builtin;

import dev.vitrine.domain.image.Region;
import dev.vitrine.domain.image.Size;
import dev.vitrine.media.file.JpegHeader;
import dev.vitrine.media.pixels.Orientation;
import dev.vitrine.media.pixels.Profiles;
import dev.vitrine.media.pixels.SampleFormat;
import java.awt.image.Raster;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.IIOException;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** Reads a JPEG's raw channels. */
final class JpegDecoder implements Decoder {
    private final Path path;
    private final JpegHeader header;
    private final ImageIoFile file;
    private boolean cutShort;

    JpegDecoder(Path path, ImageIoFile file) throws IOException {
        this.path = path;
        this.header = JpegHeader.of(path);
        this.file = file;
        // For a truncated file, the decoder fills the missing rows with grey and only gives a warning.
        file.reader().addIIOReadWarningListener((source, warning) -> cutShort |= warning.contains("premature end"));
    }

    @Override
    public Size size() {
        return header.size();
    }

    @Override
    public Orientation orientation() {
        return Orientation.inExif(header.exif());
    }

    @Override
    public int bytesPerPixel() {
        return header.channels();
    }

    @Override
    public boolean readsParts() {
        return true;
    }

    @Override
    public RowBlock read(Region part) throws IOException {
        Raster raster = readRaster(part);
        if (cutShort) {
            throw new EOFException();
        }
        int channels = header.channels();
        return RowBlock.of(
                raster,
                new SampleFormat(channels, false, header.hasLuma(), channels == 4, Profiles.read(header.profile())));
    }

    /** Some phones put their own data where the end marker should be, and the decoder fails on it after the last row. */
    private Raster readRaster(Region part) throws IOException {
        try {
            return file.reader().readRaster(0, file.only(part));
        } catch (IIOException notJpegData) {
            byte[] mended = JpegScans.withEndMarker(Files.readAllBytes(path));
            file.reader().setInput(new MemoryCacheImageInputStream(new ByteArrayInputStream(mended)), false, true);
            return file.reader().readRaster(0, file.only(part));
        }
    }
}
