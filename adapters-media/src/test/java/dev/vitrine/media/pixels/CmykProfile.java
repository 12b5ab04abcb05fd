package dev.vitrine.media.pixels;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.ByteBuffer;
import java.util.stream.IntStream;

/**
 * The least ICC profile of a press: 8-bit tables with a Lab colour for each mix of full inks. Only the perceptual table
 * has the red.
 */
final class CmykProfile {
    /** What magenta with yellow comes to, with black point compensation. It is not what arithmetic without a profile gives. */
    static final int RED = 0xE30018;

    private static final byte[] RED_IN_LAB = {127, (byte) 199, (byte) 176};

    /** As on real paper, it is far from black: a lightness of 12. */
    private static final int DARKEST_INK = 31;

    private CmykProfile() {}

    static byte[] bytes() {
        int table = 48 + 4 * 256 + 16 * 3 + 3 * 256;
        ByteBuffer icc = ByteBuffer.allocate(156 + 2 * table);
        icc.putInt(icc.capacity()).putInt(0).putInt(0x02100000).put("prtrCMYKLab ".getBytes(US_ASCII));
        icc.position(36).put("acsp".getBytes(US_ASCII));
        icc.position(68).putInt(0xF6D6).putInt(0x10000).putInt(0xD32D);
        icc.position(128).putInt(2).put("A2B0".getBytes(US_ASCII)).putInt(156).putInt(table);
        icc.put("A2B1".getBytes(US_ASCII)).putInt(156 + table).putInt(table);
        putTable(icc, RED_IN_LAB);
        putTable(icc, new byte[] {127, -128, -128});
        return icc.array();
    }

    private static void putTable(ByteBuffer icc, byte[] magentaWithYellow) {
        icc.put("mft1".getBytes(US_ASCII)).putInt(0).put(new byte[] {4, 3, 2, 0});
        IntStream.range(0, 9).forEach(i -> icc.putInt(i % 4 == 0 ? 0x10000 : 0));
        IntStream.range(0, 4 * 256).forEach(i -> icc.put((byte) i));
        IntStream.range(0, 16)
                .forEach(inks -> icc.put(
                        inks == 0b0110
                                ? magentaWithYellow
                                : new byte[] {(byte) (inks == 0 ? 255 : DARKEST_INK), -128, -128}));
        IntStream.range(0, 3 * 256).forEach(i -> icc.put((byte) i));
    }
}
