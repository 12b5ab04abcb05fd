package dev.vitrine.media.vips;

import com.sun.jna.Callback;
import com.sun.jna.Library;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.LongByReference;
import com.sun.jna.ptr.PointerByReference;
import org.jspecify.annotations.Nullable;

/**
 * The C functions in use, each named in camel case. Variable arguments are pairs of a name and a value, which
 * JNA ends with a null. An {@code int} result is 0 on success. Sizes are 64 bits wide.
 */
interface LibVips extends Library {
    int vipsInit(String program);

    int vipsVersion(int part);

    void vipsConcurrencySet(int threads);

    void vipsCacheSetMax(int operations);

    void vipsOperationBlockSet(String operationClass, boolean blocked);

    long vipsTypeFind(String base, String nickname);

    /** Runs an operation: its required arguments in order, then its optional ones. */
    int vipsCall(String operation, Object... arguments);

    String vipsErrorBuffer();

    void vipsErrorClear();

    int vipsImageGetWidth(Pointer image);

    int vipsImageGetHeight(Pointer image);

    int vipsImageGetBands(Pointer image);

    int vipsImageGetInterpretation(Pointer image);

    int vipsImageGetOrientation(Pointer image);

    long vipsImageGetTypeof(Pointer image, String field);

    int vipsImageGetBlob(Pointer image, String field, PointerByReference data, LongByReference length);

    @Nullable
    Pointer vipsRegionNew(Pointer image);

    @Nullable
    Pointer vipsRegionFetch(Pointer region, int left, int top, int width, int height, LongByReference length);

    /** The samples must stay allocated for as long as the image is used. */
    @Nullable
    Pointer vipsImageNewFromMemory(Pointer samples, long length, int width, int height, int bands, int format);

    Pointer vipsAreaGetData(
            Pointer area,
            LongByReference length,
            @Nullable Pointer count,
            @Nullable Pointer type,
            @Nullable Pointer itemSize);

    void vipsAreaUnref(Pointer area);

    void gObjectUnref(Pointer object);

    void gFree(Pointer memory);

    int gLogSetHandler(String domain, int levels, LogHandler handler, @Nullable Pointer data);

    /** Receives what libvips would print. */
    interface LogHandler extends Callback {
        void invoke(String domain, int level, String message, @Nullable Pointer data);
    }
}
