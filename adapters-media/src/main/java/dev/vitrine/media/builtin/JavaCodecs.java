package dev.vitrine.media.builtin;

import dev.vitrine.domain.image.ImageFormat;
import dev.vitrine.domain.image.Region;
import dev.vitrine.domain.image.Size;
import dev.vitrine.media.file.Chroma;
import dev.vitrine.media.file.FileKind;
import dev.vitrine.media.pixels.Codecs;
import dev.vitrine.media.pixels.Orientation;
import dev.vitrine.media.pixels.Pixels;
import dev.vitrine.media.pixels.SampleFormat;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.BiConsumer;

/**
 * Codecs that use ImageIO and a bundled libwebp.
 *
 * @param bandBytes a picture that needs more memory than this is decoded in bands. That is slower, because the decoder
 *     starts from the top for each band
 */
public record JavaCodecs(long bandBytes) implements Codecs {
    @Override
    public Source open(Path file, FileKind kind) throws IOException {
        if (kind.isHeif()) {
            throw kind.needsVips();
        }
        var reader = new ImageIoFile(file, kind);
        try {
            return new Banded(
                    reader,
                    bandBytes,
                    switch (kind) {
                        case JPEG -> new JpegDecoder(file, reader);
                        case PNG -> ImageIoDecoder.png(file, reader);
                        case GIF -> GifDecoder.of(reader);
                        case WEBP -> WebpDecoder.of(file, reader);
                        case TIFF -> TiffDecoder.of(file, reader);
                        default -> ImageIoDecoder.bmp(reader);
                    });
        } catch (IOException | RuntimeException e) {
            reader.close();
            throw e;
        }
    }

    @Override
    public boolean writes(ImageFormat format) {
        return format != ImageFormat.AVIF;
    }

    @Override
    public byte[] encode(Pixels pixels, ImageFormat format, Chroma chroma) {
        return Encoder.encode(pixels, format, chroma);
    }

    private record Banded(ImageIoFile reader, long bandBytes, Decoder decoder) implements Source {
        @Override
        public Size size() {
            return decoder.size();
        }

        @Override
        public Orientation orientation() {
            return decoder.orientation();
        }

        @Override
        public long heapBytes() {
            return (long) rowsAtOnce(size()) * decoder.bytesPerPixel() * size().width();
        }

        @Override
        public void read(Region part, BiConsumer<SampleFormat, byte[]> rows) throws IOException {
            Size whole = part.size();
            int step = rowsAtOnce(whole);
            for (int top = 0; top < whole.height(); top += step) {
                int height = Math.min(step, whole.height() - top);
                RowBlock band =
                        decoder.read(new Region(part.left(), part.top() + top, new Size(whole.width(), height)));
                byte[] row = new byte[whole.width() * band.format().channels()];
                for (int y = 0; y < height; y++) {
                    band.rows().copy(y, row);
                    rows.accept(band.format(), row);
                }
            }
        }

        @Override
        public void close() throws IOException {
            reader.close();
        }

        private int rowsAtOnce(Size size) {
            long fitting = Math.max(1, bandBytes / size.width() / Math.max(1, decoder.bytesPerPixel()));
            return decoder.readsParts() ? (int) Math.min(size.height(), fitting) : size.height();
        }
    }
}
