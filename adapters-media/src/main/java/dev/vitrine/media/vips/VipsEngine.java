package dev.vitrine.media.vips;

import dev.vitrine.application.image.spi.ImageEngine;
import dev.vitrine.domain.image.ImageFormat;
import dev.vitrine.domain.image.Region;
import dev.vitrine.domain.image.Size;
import dev.vitrine.media.file.FileKind;
import dev.vitrine.media.pixels.Coding;
import dev.vitrine.media.pixels.Encoder;
import dev.vitrine.media.pixels.Orientation;
import dev.vitrine.media.pixels.Pixels;
import dev.vitrine.media.pixels.Profiles;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Decodes, scales and encodes with libvips. It has no BMP loader of its own, so those files go to another engine. */
public final class VipsEngine implements ImageEngine {
    // Values of libvips's enums.
    private static final int SEQUENTIAL = 1;
    private static final int FAIL_ON_ERROR = 2;
    private static final int PERCEPTUAL = 0;
    private static final int TO_NEAREST = 0;
    private static final int SRGB = 22;
    private static final int AV1 = 4;

    /** JNA passes true as -1, which GLib rejects. */
    private static final int YES = 1;

    private static final int QUALITY = 82;
    private static final int AVIF_QUALITY = 55;
    private static final int ROWS_WHEN_STREAMING = 1000;

    private final LibVips vips;
    private final ImageEngine forBmp;
    private final boolean writesAvif;

    private VipsEngine(LibVips vips, ImageEngine forBmp) {
        this.vips = vips;
        this.forBmp = forBmp;
        this.writesAvif = canWriteAvif();
    }

    /** Empty unless libvips is installed. */
    public static Optional<ImageEngine> ifInstalled(ImageEngine forBmp) {
        return Installed.LIBRARY.map(vips -> new VipsEngine(vips, forBmp));
    }

    @Override
    public boolean writes(ImageFormat format) {
        return format != ImageFormat.AVIF || writesAvif;
    }

    @Override
    public Header inspect(Path file) {
        FileKind kind = FileKind.of(file);
        return kind == FileKind.BMP
                ? forBmp.inspect(file)
                : reading(file, kind, image -> {
                    Size size = image.size();
                    boolean streams = (kind == FileKind.JPEG || kind == FileKind.PNG) && !image.has("interlaced");
                    long rows = streams ? Math.min(size.height(), ROWS_WHEN_STREAMING) : size.height();
                    return new Header(kind.mediaType(), image.orientation().turn(size), 0, 6 * rows * size.width());
                });
    }

    @Override
    public Rendered render(Path file, Region region, Size size, @Nullable ImageFormat format) {
        FileKind kind = FileKind.of(file);
        if (kind == FileKind.BMP) {
            return renderBmp(file, region, size, format);
        }
        return reading(file, kind, image -> {
                    Orientation orientation = image.orientation();
                    Size stored = image.size();
                    int shrink = kind == FileKind.JPEG ? shrinkOnLoad(region.size(), size) : 1;
                    if (shrink > 1) {
                        image.load("jpegload", file, "access", SEQUENTIAL, "fail_on", FAIL_ON_ERROR, "shrink", shrink);
                    }
                    scale(
                            image,
                            orientation.inStored(region, stored).rescale(stored, image.size()),
                            orientation.turn(size));
                    return orientation.makeUpright(toSrgb(image));
                })
                .finish(format, this::encode);
    }

    /** The other engine cannot write AVIF, so that takes a PNG in between. */
    private Rendered renderBmp(Path file, Region region, Size size, @Nullable ImageFormat format) {
        if (format != ImageFormat.AVIF) {
            return forBmp.render(file, region, size, format);
        }
        Path between = file.resolveSibling(UUID.randomUUID().toString());
        try (InputStream png =
                forBmp.render(file, region, size, ImageFormat.PNG).content().open()) {
            Files.copy(png, between);
            return render(between, Region.allOf(size), size, format);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            between.toFile().delete();
        }
    }

    /** A JPEG can be decoded at a half, a quarter or an eighth. That aliases unless a real filter does the last 4x. */
    private static int shrinkOnLoad(Size from, Size to) {
        int spare = Math.min(from.width() / to.width(), from.height() / to.height()) / 4;
        return Math.min(8, Integer.highestOneBit(Math.max(1, spare)));
    }

    private static void scale(Pipeline image, Region region, Size to) {
        Size from = region.size();
        image.then("extract_area", region.left(), region.top(), from.width(), from.height());
        if (from.equals(to)) {
            return;
        }
        boolean alpha = image.hasAlpha();
        int sampleFormat = image.sampleFormat();
        if (alpha) {
            image.then("premultiply");
        }
        image.then(
                "resize",
                (double) to.width() / from.width(),
                "vscale",
                (double) to.height() / from.height(),
                "gap",
                4.0);
        if (alpha) {
            image.then("unpremultiply");
            image.then("round", TO_NEAREST);
            image.then("cast", sampleFormat);
        }
    }

    /** Inks with no profile are converted as the built-in engine does, so that a change of engine changes no colours. */
    private static Pixels toSrgb(Pipeline image) {
        if (Profiles.needsConverting(image.profile())) {
            try {
                image.then("icc_transform", "srgb", "embedded", YES, "intent", PERCEPTUAL, "depth", 8);
            } catch (Pipeline.Failed unusable) {
                LoggerFactory.getLogger(VipsEngine.class).debug("Ignoring a colour profile, as viewers do", unusable);
            }
        }
        if (image.isCmyk()) {
            return Coding.plain(4, image.hasAlpha(), null).toSrgb(image.toPixels(4));
        }
        image.then("colourspace", SRGB);
        return image.toPixels(3);
    }

    private byte[] encode(Pixels pixels, ImageFormat format) {
        try (var image = new Pipeline(vips)) {
            image.load(pixels);
            image.then("copy", "interpretation", SRGB);
            return switch (format) {
                case JPEG -> image.save("jpegsave_buffer", "strip", YES, "Q", QUALITY);
                case PNG -> image.save("pngsave_buffer", "strip", YES);
                // libvips 8.14 adds an EXIF block to WebP even when told to strip. Both encoders are libwebp.
                case WEBP -> Encoder.encode(pixels, format);
                case AVIF ->
                    image.save(
                            "heifsave_buffer",
                            "strip",
                            YES,
                            "Q",
                            AVIF_QUALITY,
                            "compression",
                            AV1,
                            "effort",
                            1,
                            "bitdepth",
                            8);
            };
        }
    }

    /** Only trying tells: libheif may have been built without an encoder. */
    private boolean canWriteAvif() {
        try {
            return encode(Pixels.blank(new Size(16, 16), 3, false), ImageFormat.AVIF).length > 0;
        } catch (Pipeline.Failed cannot) {
            return false;
        }
    }

    /** The loader is chosen here, by the file's content, and never by libvips. */
    private <T> T reading(Path file, FileKind kind, Function<Pipeline, T> work) {
        String loader = kind == FileKind.HEIC || kind == FileKind.AVIF
                ? "heifload"
                : kind.name().toLowerCase(Locale.ROOT) + "load";
        if (vips.vipsTypeFind("VipsOperation", loader) == 0) {
            throw kind.needsVips();
        }
        try (var image = new Pipeline(vips)) {
            image.load(loader, file, "access", SEQUENTIAL, "fail_on", FAIL_ON_ERROR);
            return work.apply(image);
        } catch (Pipeline.Failed e) {
            LoggerFactory.getLogger(VipsEngine.class).debug("Cannot decode a {} file", kind, e);
            throw kind.damaged();
        }
    }
}
