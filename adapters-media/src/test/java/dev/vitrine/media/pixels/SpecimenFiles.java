package dev.vitrine.media.pixels;

import static dev.vitrine.media.pixels.Specimen.HEIGHT;
import static dev.vitrine.media.pixels.Specimen.WIDTH;
import static dev.vitrine.media.pixels.Specimen.patchAt;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.luciad.imageio.webp.WebPWriteParam;
import dev.vitrine.media.pixels.Specimen.Alpha;
import dev.vitrine.media.pixels.Specimen.Model;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import java.util.zip.DeflaterInputStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Writes specimens as files. PNG and TIFF are written byte by byte, so that no library's habits hide a fault. */
final class SpecimenFiles {
    /** Left, top, and the steps across and down. */
    private static final int[][] ADAM7 = {
        {0, 0, 8, 8}, {4, 0, 8, 8}, {0, 4, 4, 8}, {2, 0, 4, 4}, {0, 2, 2, 4}, {1, 0, 2, 2}, {0, 1, 1, 2}
    };

    private SpecimenFiles() {}

    static byte[] write(Specimen specimen) throws IOException {
        return switch (specimen.format()) {
            case "png" -> png(specimen);
            case "tiff" -> tiff(specimen);
            case "jpeg" -> jpeg(specimen);
            case "webp" -> webp(specimen);
            default -> encode(specimen, new IIOImage(draw(specimen), null, null));
        };
    }

    private static byte[] png(Specimen specimen) throws IOException {
        boolean palette = specimen.model() == Model.PALETTE;
        boolean alpha = specimen.alpha() != Alpha.NONE;
        var rows = new ByteArrayOutputStream();
        for (int[] pass : specimen.interlaced() ? ADAM7 : new int[][] {{0, 0, 1, 1}}) {
            for (int y = pass[1]; y < HEIGHT; y += pass[3]) {
                rows.write(0);
                for (int x = pass[0]; x < WIDTH; x += pass[2]) {
                    rows.write(
                            palette
                                    ? new byte[] {(byte) patchAt(x, y)}
                                    : bytesOf(specimen, patchAt(x, y), 0, specimen.channels()));
                }
            }
        }
        var png = new ByteArrayOutputStream();
        png.write("\u0089PNG\r\n\u001A\n".getBytes(ISO_8859_1));
        int colorType = palette ? 3 : (specimen.model() == Model.RGB ? 2 : 0) + (alpha ? 4 : 0);
        chunk(
                png,
                "IHDR",
                ByteBuffer.allocate(13)
                        .putInt(WIDTH)
                        .putInt(HEIGHT)
                        .put(new byte[] {
                            (byte) specimen.depth(), (byte) colorType, 0, 0, (byte) (specimen.interlaced() ? 1 : 0)
                        })
                        .array());
        if (specimen.profiled()) {
            chunk(png, "iCCP", join(new byte[] {'p', 0, 0}, deflate(specimen.profile())));
        }
        if (palette) {
            chunk(
                    png,
                    "PLTE",
                    join(IntStream.range(0, 6)
                            .mapToObj(patch -> bytesOf(specimen, patch, 0, 3))
                            .toArray(byte[][]::new)));
        }
        if (palette && alpha) {
            chunk(
                    png,
                    "tRNS",
                    join(IntStream.range(0, 6)
                            .mapToObj(patch -> bytesOf(specimen, patch, 3, 4))
                            .toArray(byte[][]::new)));
        }
        chunk(png, "eXIf", exif(specimen));
        chunk(png, "IDAT", deflate(rows.toByteArray()));
        chunk(png, "IEND", new byte[0]);
        return png.toByteArray();
    }

    private static byte[] tiff(Specimen specimen) throws IOException {
        int channels = specimen.channels();
        int planes = specimen.interlaced() ? channels : 1;
        var data = new ByteArrayOutputStream();
        for (int plane = 0; plane < planes; plane++) {
            for (int i = 0; i < WIDTH * HEIGHT; i++) {
                data.write(bytesOf(specimen, patchAt(i % WIDTH, i / WIDTH), plane, plane + channels / planes));
            }
        }
        int planeBytes = data.size() / planes;
        var tags = new TreeMap<Integer, Object>(Map.of(
                258, IntStream.range(0, channels).map(any -> specimen.depth()).toArray(),
                262, specimen.model() == Model.CMYK ? 5 : specimen.model() == Model.GREY ? 1 : 2,
                273,
                        IntStream.range(0, planes)
                                .map(plane -> 8 + plane * planeBytes)
                                .toArray(),
                274, specimen.orientation(),
                277, channels,
                279, IntStream.range(0, planes).map(any -> planeBytes).toArray(),
                284, specimen.interlaced() ? 2 : 1));
        if (specimen.alpha() != Alpha.NONE) {
            tags.put(338, specimen.alpha() == Alpha.PREMULTIPLIED ? 1 : 2);
        }
        if (specimen.profiled()) {
            tags.put(34675, specimen.profile());
        }
        return tiff(data.toByteArray(), tags);
    }

    /** A tag's value is a short, an array of shorts, or bytes. The data starts at offset 8. */
    static byte[] tiff(byte[] data, SortedMap<Integer, Object> tags) {
        tags.putAll(Map.of(256, WIDTH, 257, HEIGHT, 259, 1, 278, HEIGHT));
        ByteBuffer file = ByteBuffer.allocate(data.length + 8000);
        file.put("MM\0*".getBytes(ISO_8859_1)).putInt(8 + data.length).put(data).putShort((short) tags.size());
        int extra = file.position() + 12 * tags.size() + 4;
        for (Map.Entry<Integer, Object> tag : tags.entrySet()) {
            byte[] value = tag.getValue() instanceof byte[] bytes
                    ? bytes
                    : shorts(tag.getValue() instanceof int[] several ? several : new int[] {(int) tag.getValue()});
            boolean raw = tag.getValue() instanceof byte[];
            file.putShort(tag.getKey().shortValue())
                    .putShort((short) (raw ? 7 : 3))
                    .putInt(raw ? value.length : value.length / 2);
            if (value.length <= 4) {
                file.put(Arrays.copyOf(value, 4));
            } else {
                file.putInt(extra).put(extra, value);
                extra += value.length;
            }
        }
        return Arrays.copyOf(file.array(), extra);
    }

    private static byte[] jpeg(Specimen specimen) throws IOException {
        byte[] jpeg;
        if (specimen.model() == Model.CMYK) {
            WritableRaster inks = Raster.createInterleavedRaster(DataBuffer.TYPE_BYTE, WIDTH, HEIGHT, 4, null);
            for (int i = 0; i < WIDTH * HEIGHT; i++) {
                inks.setPixel(
                        i % WIDTH,
                        i / WIDTH,
                        Arrays.stream(specimen.samples(patchAt(i % WIDTH, i / WIDTH)))
                                .map(ink -> 255 - 255 * ink)
                                .toArray());
            }
            jpeg = Fixtures.asAdobeCmyk(encode(specimen, new IIOImage(inks, null, null)));
        } else {
            jpeg = encode(specimen, new IIOImage(draw(specimen), null, null));
        }
        return Fixtures.withExif(
                specimen.profiled() ? Fixtures.withProfile(jpeg, specimen.profile()) : jpeg, specimen.orientation());
    }

    private static byte[] webp(Specimen specimen) throws IOException {
        byte[] simple = encode(specimen, new IIOImage(draw(specimen), null, null));
        int flags = 0x08 | (specimen.profiled() ? 0x20 : 0) | (specimen.alpha() == Alpha.NONE ? 0 : 0x10);
        return riff(
                "RIFF",
                join(
                        "WEBP".getBytes(ISO_8859_1),
                        riff("VP8X", new byte[] {(byte) flags, 0, 0, 0, WIDTH - 1, 0, 0, HEIGHT - 1, 0, 0}),
                        specimen.profiled() ? riff("ICCP", specimen.profile()) : new byte[0],
                        Arrays.copyOfRange(simple, 12, simple.length),
                        riff("EXIF", exif(specimen))));
    }

    private static BufferedImage draw(Specimen specimen) {
        var palette = new IndexColorModel(
                8,
                256,
                join(IntStream.range(0, 256)
                        .mapToObj(patch -> Arrays.copyOf(bytesOf(specimen, patch % 6, 0, specimen.model().colors), 3))
                        .toArray(byte[][]::new)),
                0,
                false);
        BufferedImage image = switch (specimen.model()) {
            case PALETTE -> new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_BYTE_INDEXED, palette);
            case GREY -> new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_BYTE_GRAY);
            default ->
                new BufferedImage(
                        WIDTH,
                        HEIGHT,
                        specimen.alpha() == Alpha.NONE ? BufferedImage.TYPE_INT_RGB : BufferedImage.TYPE_INT_ARGB);
        };
        for (int i = 0; i < WIDTH * HEIGHT; i++) {
            int patch = patchAt(i % WIDTH, i / WIDTH);
            image.getRaster()
                    .setPixel(
                            i % WIDTH,
                            i / WIDTH,
                            specimen.model() == Model.PALETTE
                                    ? new int[] {patch}
                                    : Arrays.stream(specimen.samples(patch))
                                            .mapToInt(sample -> (int) Math.round(255 * sample))
                                            .toArray());
        }
        return image;
    }

    private static byte[] encode(Specimen specimen, IIOImage image) throws IOException {
        ImageWriter writer =
                ImageIO.getImageWritersByFormatName(specimen.format()).next();
        ImageWriteParam param = writer.getDefaultWriteParam();
        if (param.canWriteProgressive()) {
            param.setProgressiveMode(
                    specimen.interlaced() ? ImageWriteParam.MODE_DEFAULT : ImageWriteParam.MODE_DISABLED);
        }
        if (specimen.format().matches("jpeg|webp")) {
            param.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
            param.setCompressionType(param instanceof WebPWriteParam ? "Lossless" : "JPEG");
            param.setCompressionQuality(1);
        }
        var bytes = new ByteArrayOutputStream();
        try (var out = new MemoryCacheImageOutputStream(bytes)) {
            writer.setOutput(out);
            writer.write(null, image, param);
        }
        return bytes.toByteArray();
    }

    private static byte[] bytesOf(Specimen specimen, int patch, int from, int to) {
        int[] samples = Arrays.stream(specimen.samples(patch), from, to)
                .mapToInt(sample -> (int) Math.round(sample * ((1 << specimen.depth()) - 1)))
                .toArray();
        var bytes = new ByteArrayOutputStream();
        Arrays.stream(samples).forEach(bytes::write);
        return specimen.depth() == 16 ? shorts(samples) : bytes.toByteArray();
    }

    private static byte[] exif(Specimen specimen) {
        return join("MM\0*".getBytes(ISO_8859_1), shorts(0, 8, 1, 0x0112, 3, 0, 1, specimen.orientation(), 0, 0, 0));
    }

    private static byte[] shorts(int... values) {
        ByteBuffer bytes = ByteBuffer.allocate(2 * values.length);
        Arrays.stream(values).forEach(value -> bytes.putShort((short) value));
        return bytes.array();
    }

    private static void chunk(ByteArrayOutputStream png, String type, byte[] data) {
        byte[] named = join(type.getBytes(ISO_8859_1), data);
        var checksum = new CRC32();
        checksum.update(named);
        png.writeBytes(ByteBuffer.allocate(named.length + 8)
                .putInt(data.length)
                .put(named)
                .putInt((int) checksum.getValue())
                .array());
    }

    private static byte[] riff(String type, byte[] data) {
        return ByteBuffer.allocate(8 + data.length + data.length % 2)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(type.getBytes(ISO_8859_1))
                .putInt(data.length)
                .put(data)
                .array();
    }

    private static byte[] deflate(byte[] data) throws IOException {
        return new DeflaterInputStream(new ByteArrayInputStream(data)).readAllBytes();
    }

    static byte[] join(byte[]... parts) {
        var joined = new ByteArrayOutputStream();
        Arrays.stream(parts).forEach(joined::writeBytes);
        return joined.toByteArray();
    }
}
