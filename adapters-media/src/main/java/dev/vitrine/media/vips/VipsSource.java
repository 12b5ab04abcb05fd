package dev.vitrine.media.vips;

import dev.vitrine.domain.image.Region;
import dev.vitrine.domain.image.Size;
import dev.vitrine.media.pixels.Codecs;
import dev.vitrine.media.pixels.Orientation;
import dev.vitrine.media.pixels.Profiles;
import dev.vitrine.media.pixels.SampleFormat;
import java.nio.file.Path;
import java.util.Set;
import java.util.function.BiConsumer;

/** A file that libvips decodes a strip at a time, as far as its format allows. */
final class VipsSource implements Codecs.Source {
    // Values of libvips's enums.
    private static final int SEQUENTIAL = 1;
    private static final int FAIL_ON_ERROR = 2;
    private static final int GREY = 1;
    private static final int CMYK = 15;
    private static final int SRGB = 22;
    private static final int RGB_16 = 25;
    private static final int GREY_16 = 26;

    private static final int ROWS_WHEN_STREAMING = 1000;
    private static final int NATIVE_BYTES_PER_PIXEL = 6;

    private final VipsPipeline image;
    private final String loader;
    private final Path file;

    VipsSource(VipsPipeline image, String loader, Path file) {
        this.image = image;
        this.loader = loader;
        this.file = file;
        image.load(loader, file, "access", SEQUENTIAL, "fail_on", FAIL_ON_ERROR);
    }

    @Override
    public Size size() {
        return image.size();
    }

    @Override
    public Orientation orientation() {
        return image.orientation();
    }

    @Override
    public long nativeBytes() {
        boolean streams = Set.of("jpegload", "pngload").contains(loader) && !image.has("interlaced");
        return (long) NATIVE_BYTES_PER_PIXEL
                * size().width()
                * (streams ? Math.min(size().height(), ROWS_WHEN_STREAMING) : size().height());
    }

    /** A JPEG can be decoded at a half, a quarter or an eighth. */
    @Override
    public void allowReduction(int factor) {
        if (factor > 1 && loader.equals("jpegload")) {
            image.load(
                    loader,
                    file,
                    "access",
                    SEQUENTIAL,
                    "fail_on",
                    FAIL_ON_ERROR,
                    "shrink",
                    Math.min(8, Integer.highestOneBit(factor)));
        }
    }

    @Override
    public void read(Region part, BiConsumer<SampleFormat, byte[]> rows) {
        int space = image.interpretation();
        int colors = space == CMYK ? 4 : space == GREY || space == GREY_16 ? 1 : 3;
        if (colors == 3 && space != SRGB && space != RGB_16) {
            image.then("colourspace", SRGB);
        }
        SampleFormat format = SampleFormat.plain(colors, image.bands() > colors, Profiles.read(image.profile()));
        image.readRows(part, format.channels(), row -> rows.accept(format, row));
    }

    @Override
    public void close() {
        image.close();
    }
}
