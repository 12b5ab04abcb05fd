package dev.vitrine.media.builtin;

import static java.util.Objects.requireNonNull;

import dev.vitrine.application.image.spi.ImageEngine;
import dev.vitrine.domain.image.ImageFormat;
import dev.vitrine.domain.image.Region;
import dev.vitrine.domain.image.Size;
import dev.vitrine.media.file.FileKind;
import dev.vitrine.media.pixels.Coding;
import dev.vitrine.media.pixels.Encoder;
import dev.vitrine.media.pixels.Orientation;
import dev.vitrine.media.pixels.Pixels;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Decodes with ImageIO, scales, converts to sRGB, turns upright and encodes. */
public final class JavaEngine implements ImageEngine {
    /** The floats that the resampler keeps for each pixel of a row. */
    private static final int RESAMPLER_BYTES_PER_COLUMN = 200;

    private final long bandBytes;

    /**
     * Makes the engine.
     *
     * @param bandBytes a larger picture is decoded in bands, which takes longer, as each starts from the top again
     */
    public JavaEngine(long bandBytes) {
        this.bandBytes = bandBytes;
    }

    @Override
    public boolean writes(ImageFormat format) {
        return format != ImageFormat.AVIF;
    }

    @Override
    public Header inspect(Path file) {
        FileKind kind = FileKind.of(file);
        return decoding(file, kind, decoder -> {
            Size size = decoder.size();
            if (size.width() < 1 || size.height() < 1) {
                throw new IOException("No pixels");
            }
            long perColumn = (long) rowsAtOnce(decoder, size) * decoder.bytesPerPixel() + RESAMPLER_BYTES_PER_COLUMN;
            return new Header(kind.mediaType(), decoder.orientation().turn(size), perColumn * size.width(), 0);
        });
    }

    @Override
    public Rendered render(Path file, Region region, Size size, @Nullable ImageFormat format) {
        Pixels pixels = decoding(file, FileKind.of(file), decoder -> {
            Orientation orientation = decoder.orientation();
            return orientation.makeUpright(
                    scale(decoder, orientation.inStored(region, decoder.size()), orientation.turn(size)));
        });
        return pixels.finish(format, Encoder::encode);
    }

    private Pixels scale(Decoder decoder, Region region, Size size) throws IOException {
        Size whole = region.size();
        int step = rowsAtOnce(decoder, whole);
        Resampler resampler = null;
        Coding coding = null;
        for (int top = 0; top < whole.height(); top += step) {
            int rows = Math.min(step, whole.height() - top);
            Band band = decoder.read(new Region(region.left(), region.top() + top, new Size(whole.width(), rows)));
            coding = band.coding();
            resampler = resampler != null ? resampler : new Resampler(whole, size, coding);
            byte[] row = new byte[whole.width() * coding.channels()];
            for (int y = 0; y < rows; y++) {
                band.rows().copy(y, row);
                resampler.add(row);
            }
        }
        return requireNonNull(coding).toSrgb(requireNonNull(resampler).result());
    }

    private int rowsAtOnce(Decoder decoder, Size size) {
        long fitting = Math.max(1, bandBytes / size.width() / Math.max(1, decoder.bytesPerPixel()));
        return decoder.readsParts() ? (int) Math.min(size.height(), fitting) : size.height();
    }

    /** Decoders answer a damaged file with unchecked exceptions of many kinds as well. */
    private static <T> T decoding(Path file, FileKind kind, Work<T> work) {
        if (kind == FileKind.HEIC || kind == FileKind.AVIF) {
            throw kind.needsVips();
        }
        try (var reader = new OpenReader(file, kind)) {
            return work.with(
                    switch (kind) {
                        case JPEG -> new JpegDecoder(file, reader);
                        case PNG -> PlainDecoder.png(file, reader);
                        case GIF -> GifDecoder.of(reader);
                        case WEBP -> WebpDecoder.of(file, reader);
                        case TIFF -> PlainDecoder.tiff(file, reader);
                        default -> PlainDecoder.bmp(reader);
                    });
        } catch (IOException | RuntimeException e) {
            LoggerFactory.getLogger(JavaEngine.class).debug("Cannot decode a {} file", kind, e);
            throw kind.damaged();
        }
    }

    private interface Work<T> {
        T with(Decoder decoder) throws IOException;
    }
}
