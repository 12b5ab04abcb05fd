package dev.vitrine.media.vips;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.LongByReference;
import com.sun.jna.ptr.PointerByReference;
import dev.vitrine.domain.image.Region;
import dev.vitrine.domain.image.Size;
import dev.vitrine.media.pixels.Orientation;
import dev.vitrine.media.pixels.Pixels;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A chain of libvips operations. It owns every image that they make, and frees them all on closing. */
final class VipsPipeline implements AutoCloseable {
    /** JNA passes true as -1, which GLib rejects. */
    static final int YES = 1;

    private static final int UNSIGNED_BYTES = 0;
    private static final int STRIP_ROWS = 8;

    private final Deque<Pointer> images = new ArrayDeque<>();
    private final List<Memory> buffers = new ArrayList<>();
    private final LibVips vips;

    VipsPipeline(LibVips vips) {
        this.vips = vips;
    }

    void load(String loader, Path file, Object... options) {
        run(loader, file.toAbsolutePath().toString(), options);
    }

    void load(Pixels pixels) {
        Size size = pixels.size();
        var samples = new Memory(pixels.samples().length);
        buffers.add(samples);
        samples.write(0, pixels.samples(), 0, pixels.samples().length);
        images.push(checked(vips.vipsImageNewFromMemory(
                samples, samples.size(), size.width(), size.height(), pixels.channels(), UNSIGNED_BYTES)));
    }

    /** Applies an operation to the latest image. Nothing is computed until pixels are asked for. */
    void then(String operation, Object... arguments) {
        run(operation, images.element(), arguments);
    }

    Size size() {
        return new Size(vips.vipsImageGetWidth(images.element()), vips.vipsImageGetHeight(images.element()));
    }

    int bands() {
        return vips.vipsImageGetBands(images.element());
    }

    int interpretation() {
        return vips.vipsImageGetInterpretation(images.element());
    }

    Orientation orientation() {
        return Orientation.ofTag(vips.vipsImageGetOrientation(images.element()));
    }

    boolean has(String field) {
        return vips.vipsImageGetTypeof(images.element(), field) != 0;
    }

    byte @Nullable [] profile() {
        var data = new PointerByReference();
        var length = new LongByReference();
        return has("icc-profile-data") && vips.vipsImageGetBlob(images.element(), "icc-profile-data", data, length) == 0
                ? copy(data.getValue(), length)
                : null;
    }

    /** Computes the image on this thread, with 8 bits a sample and only its first channels. */
    void readRows(Region part, int channels, Consumer<byte[]> rows) {
        then("extract_band", 0, "n", channels);
        then("cast", UNSIGNED_BYTES, "shift", YES);
        Pointer window = checked(vips.vipsRegionNew(images.element()));
        try {
            byte[] row = new byte[part.size().width() * channels];
            for (int top = 0; top < part.size().height(); top += STRIP_ROWS) {
                int height = Math.min(STRIP_ROWS, part.size().height() - top);
                var length = new LongByReference();
                Pointer strip = checked(vips.vipsRegionFetch(
                        window, part.left(), part.top() + top, part.size().width(), height, length));
                try {
                    ByteBuffer samples = strip.getByteBuffer(0, length.getValue());
                    for (int y = 0; y < height; y++) {
                        samples.get(row);
                        rows.accept(row);
                    }
                } finally {
                    vips.gFree(strip);
                }
            }
        } finally {
            vips.gObjectUnref(window);
        }
    }

    byte[] save(String saver, Object... options) {
        Pointer area = call(saver, images.element(), options);
        try {
            var length = new LongByReference();
            return copy(vips.vipsAreaGetData(area, length, null, null, null), length);
        } finally {
            vips.vipsAreaUnref(area);
        }
    }

    @Override
    public void close() {
        images.forEach(vips::gObjectUnref);
        buffers.forEach(Memory::close);
    }

    private void run(String operation, Object input, Object... arguments) {
        images.push(call(operation, input, arguments));
    }

    private Pointer call(String operation, Object input, Object... arguments) {
        var output = new PointerByReference();
        int status = vips.vipsCall(
                operation,
                Stream.concat(Stream.of(input, output), Arrays.stream(arguments))
                        .toArray());
        return checked(status == 0 ? output.getValue() : null);
    }

    private Pointer checked(@Nullable Pointer result) {
        if (result == null) {
            var failure = new Failed(vips.vipsErrorBuffer());
            vips.vipsErrorClear();
            throw failure;
        }
        return result;
    }

    private static byte[] copy(Pointer data, LongByReference length) {
        return data.getByteArray(0, Math.toIntExact(length.getValue()));
    }

    /** A libvips operation failed. All threads share one error buffer, so the message may be another's. */
    static final class Failed extends RuntimeException {
        Failed(String message) {
            super(message);
        }
    }
}
