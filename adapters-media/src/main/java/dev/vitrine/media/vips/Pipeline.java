package dev.vitrine.media.vips;

import com.sun.jna.Pointer;
import com.sun.jna.ptr.LongByReference;
import com.sun.jna.ptr.PointerByReference;
import dev.vitrine.domain.image.Size;
import dev.vitrine.media.pixels.Orientation;
import dev.vitrine.media.pixels.Pixels;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A chain of libvips operations. It owns every image that they make, and frees them all on closing. */
final class Pipeline implements AutoCloseable {
    private static final int UNSIGNED_BYTES = 0;
    private static final int CMYK = 15;

    private final Deque<Pointer> images = new ArrayDeque<>();
    private final LibVips vips;

    Pipeline(LibVips vips) {
        this.vips = vips;
    }

    void load(String loader, Path file, Object... options) {
        run(loader, file.toAbsolutePath().toString(), options);
    }

    void load(Pixels pixels) {
        Size size = pixels.size();
        images.push(checked(vips.vipsImageNewFromMemoryCopy(
                pixels.samples(),
                pixels.samples().length,
                size.width(),
                size.height(),
                pixels.channels(),
                UNSIGNED_BYTES)));
    }

    /** Applies an operation to the latest image. Nothing is computed until pixels are asked for. */
    void then(String operation, Object... arguments) {
        run(operation, images.element(), arguments);
    }

    Size size() {
        return new Size(vips.vipsImageGetWidth(images.element()), vips.vipsImageGetHeight(images.element()));
    }

    boolean hasAlpha() {
        return vips.vipsImageHasalpha(images.element());
    }

    int sampleFormat() {
        return vips.vipsImageGetFormat(images.element());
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

    boolean isCmyk() {
        return vips.vipsImageGetInterpretation(images.element()) == CMYK;
    }

    /** Computes the image, with 8 bits a sample. Channels beyond alpha are dropped. */
    Pixels toPixels(int colorChannels) {
        int channels = Math.min(colorChannels + 1, vips.vipsImageGetBands(images.element()));
        then("extract_band", 0, "n", channels);
        then("cast", UNSIGNED_BYTES, "shift", 1);
        var length = new LongByReference();
        Pointer memory = checked(vips.vipsImageWriteToMemory(images.element(), length));
        try {
            return new Pixels(size(), channels, channels > colorChannels, copy(memory, length));
        } finally {
            vips.gFree(memory);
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

    /** An operation failed. The text is shared by all threads, so it is only a hint. */
    static final class Failed extends RuntimeException {
        Failed(String message) {
            super(message);
        }
    }
}
