package dev.vitrine.media.pixels;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;

/** The least ICC profiles of a grey and of an RGB space. */
final class GammaProfiles {
    static final double GAMMA = 1.75;

    private GammaProfiles() {}

    static byte[] grey() {
        return profile(
                "GRAY",
                Map.of(
                        "wtpt",
                        xyz(0.9642, 1, 0.8249),
                        "kTRC",
                        curve(),
                        "cprt",
                        "text\0\0\0\0libpng drops a profile that is very short.\0\0".getBytes(US_ASCII)));
    }

    /** It has the primaries of Display P3, and as edited profiles do, a text that names sRGB. */
    static byte[] wideRgb() {
        return profile(
                "RGB ",
                Map.of(
                        "wtpt",
                        xyz(0.9642, 1, 0.8249),
                        "rXYZ",
                        xyz(0.5151, 0.2412, -0.0011),
                        "gXYZ",
                        xyz(0.2920, 0.6922, 0.0419),
                        "bXYZ",
                        xyz(0.1571, 0.0666, 0.7841),
                        "rTRC",
                        curve(),
                        "gTRC",
                        curve(),
                        "bTRC",
                        curve(),
                        "cprt",
                        "text\0\0\0\0Not sRGB IEC61966-2\0".getBytes(US_ASCII)));
    }

    private static byte[] profile(String space, Map<String, byte[]> tags) {
        int at = 132 + 12 * tags.size();
        ByteBuffer icc = ByteBuffer.allocate(
                at + tags.values().stream().mapToInt(tag -> tag.length).sum());
        icc.putInt(icc.capacity()).putInt(0).putInt(0x02100000).put(("mntr" + space + "XYZ ").getBytes(US_ASCII));
        icc.position(36).put("acsp".getBytes(US_ASCII));
        icc.position(68).putInt(0xF6D6).putInt(0x10000).putInt(0xD32D);
        icc.position(128).putInt(tags.size());
        for (Map.Entry<String, byte[]> tag : new TreeMap<>(tags).entrySet()) {
            icc.put(tag.getKey().getBytes(US_ASCII))
                    .putInt(at)
                    .putInt(tag.getValue().length)
                    .put(at, tag.getValue());
            at += tag.getValue().length;
        }
        return icc.array();
    }

    private static byte[] xyz(double... values) {
        ByteBuffer tag = ByteBuffer.allocate(20).put("XYZ ".getBytes(US_ASCII)).putInt(0);
        Arrays.stream(values).forEach(value -> tag.putInt((int) Math.round(value * 65536)));
        return tag.array();
    }

    private static byte[] curve() {
        return ByteBuffer.allocate(16)
                .put("curv".getBytes(US_ASCII))
                .putInt(0)
                .putInt(1)
                .putShort((short) (GAMMA * 256))
                .array();
    }
}
