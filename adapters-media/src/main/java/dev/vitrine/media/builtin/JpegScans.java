package dev.vitrine.media.builtin;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Set;

/** Finds where the picture in a JPEG file ends, without relying on an end marker. */
final class JpegScans {
    private static final int PROGRESSIVE_FRAME = 0xC2;
    private static final int START_OF_SCAN = 0xDA;
    private static final int END_OF_IMAGE = 0xD9;

    /** Huffman tables, the next scan, quantization tables and the restart interval. */
    private static final Set<Integer> BETWEEN_SCANS = Set.of(0xC4, START_OF_SCAN, 0xDB, 0xDD);

    private JpegScans() {}

    /** Returns the file up to the end of its last scan, followed by an end marker. */
    static byte[] withEndMarker(byte[] jpeg) {
        boolean progressive = false;
        boolean scanned = false;
        int at = nextMarker(jpeg, 2);
        while (at + 4 < jpeg.length) {
            int marker = jpeg[at + 1] & 0xFF;
            if (scanned && !(progressive && BETWEEN_SCANS.contains(marker))) {
                break;
            }
            progressive |= marker == PROGRESSIVE_FRAME;
            scanned |= marker == START_OF_SCAN;
            at = nextMarker(jpeg, at + 2 + ByteBuffer.wrap(jpeg).getChar(at + 2));
        }
        byte[] mended = Arrays.copyOf(jpeg, at + 2);
        mended[at] = (byte) 0xFF;
        mended[at + 1] = (byte) END_OF_IMAGE;
        return mended;
    }

    /** Finds the next marker, skipping stuffed bytes, fill bytes and restart markers, which belong to the scan. */
    private static int nextMarker(byte[] jpeg, int from) {
        for (int at = from; at + 1 < jpeg.length; at++) {
            int next = jpeg[at + 1] & 0xFF;
            if (jpeg[at] == (byte) 0xFF && next != 0 && next != 0xFF && (next < 0xD0 || next > 0xD7)) {
                return at;
            }
        }
        return jpeg.length;
    }
}
