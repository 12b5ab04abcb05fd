package dev.vitrine.media.builtin;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.vitrine.domain.image.Region;
import dev.vitrine.domain.image.Size;
import dev.vitrine.media.file.Chunks;
import dev.vitrine.media.pixels.Orientation;
import dev.vitrine.media.pixels.Profiles;
import java.awt.color.ICC_Profile;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import javax.imageio.ImageReader;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.jspecify.annotations.Nullable;

/** Decodes WebP with libwebp, which reads only still images. An animation's first frame is repackaged as one. */
record WebpDecoder(
        Path path,
        ImageReader reader,
        Size size,
        Orientation orientation,
        @Nullable ICC_Profile profile) implements Decoder {
    private static final int FRAME_HEADER_BYTES = 16;
    private static final int HAS_ALPHA = 0x10;

    static Decoder of(Path path, ImageIoFile file) throws IOException {
        try (Chunks chunks = Chunks.ofRiff(path)) {
            byte[] extended = chunks.read("VP8X");
            Size size = extended == null ? file.size() : new Size(uint24(extended, 4) + 1, uint24(extended, 7) + 1);
            return new WebpDecoder(
                    path,
                    file.reader(),
                    size,
                    Orientation.inExif(chunks.read("EXIF")),
                    Profiles.read(chunks.read("ICCP")));
        }
    }

    @Override
    public int bytesPerPixel() {
        return 4;
    }

    @Override
    public boolean readsParts() {
        return false;
    }

    @Override
    public RowBlock read(Region part) throws IOException {
        try (Chunks chunks = Chunks.ofRiff(path)) {
            byte[] frame = chunks.read("ANMF");
            return RowBlock.of(ImageIoFile.cut(frame == null ? reader.read(0) : firstFrame(frame), part), profile);
        }
    }

    private BufferedImage firstFrame(byte[] frame) throws IOException {
        int left = 2 * uint24(frame, 0);
        int top = 2 * uint24(frame, 3);
        if (left + uint24(frame, 6) >= size.width() || top + uint24(frame, 9) >= size.height()) {
            throw new IOException("The frame is not within the canvas");
        }
        ByteBuffer still =
                ByteBuffer.allocate(30 + frame.length - FRAME_HEADER_BYTES).order(ByteOrder.LITTLE_ENDIAN);
        still.put("RIFF".getBytes(US_ASCII))
                .putInt(still.capacity() - 8)
                .put("WEBPVP8X".getBytes(US_ASCII))
                .putInt(10)
                .putInt(HAS_ALPHA)
                .put(frame, 6, 6);
        still.put(frame, FRAME_HEADER_BYTES, frame.length - FRAME_HEADER_BYTES);
        ImageReader stillReader = reader.getOriginatingProvider().createReaderInstance();
        stillReader.setInput(new MemoryCacheImageInputStream(new ByteArrayInputStream(still.array())));
        return ImageIoFile.onCanvas(stillReader.read(0), left, top, size);
    }

    private static int uint24(byte[] bytes, int at) {
        return (bytes[at] & 0xFF) | (bytes[at + 1] & 0xFF) << 8 | (bytes[at + 2] & 0xFF) << 16;
    }
}
