package dev.vitrine.media.vips;

import dev.vitrine.domain.image.ImageFormat;
import dev.vitrine.domain.image.Size;
import dev.vitrine.media.file.Chroma;
import dev.vitrine.media.file.FileKind;
import dev.vitrine.media.file.TiffHeader;
import dev.vitrine.media.pixels.Codecs;
import dev.vitrine.media.pixels.Pixels;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Codecs that use libvips, and delegate the few cases that it handles badly or not at all. */
public final class VipsCodecs implements Codecs {
    // Values of libvips's enums.
    private static final int SRGB = 22;
    private static final int AV1 = 4;
    private static final int SUBSAMPLE_ON = 1;
    private static final int SUBSAMPLE_OFF = 2;

    private static final int QUALITY = 82;
    private static final int AVIF_QUALITY = 55;

    private final LibVips vips;
    private final Codecs others;
    private @Nullable Boolean writesAvif;

    private VipsCodecs(LibVips vips, Codecs others) {
        this.vips = vips;
        this.others = others;
    }

    /** Empty unless libvips is installed. */
    public static Optional<Codecs> ifInstalled(Codecs others) {
        return LibVipsLoader.LIBRARY.map(vips -> new VipsCodecs(vips, others));
    }

    /** Picks the loader from the file's content, instead of letting libvips pick. libvips has no loader for BMP. */
    @Override
    public Source open(Path file, FileKind kind) throws IOException {
        String loader = kind.isHeif() ? "heifload" : kind.name().toLowerCase(Locale.ROOT) + "load";
        if (vips.vipsTypeFind("VipsOperation", loader) == 0 || isMisread(file, kind)) {
            return others.open(file, kind);
        }
        return new VipsSource(new VipsPipeline(vips), loader, file);
    }

    @Override
    public Optional<Codecs> fallback() {
        return Optional.of(others);
    }

    @Override
    public boolean writes(ImageFormat format) {
        return format != ImageFormat.AVIF || canWriteAvif();
    }

    @Override
    public byte[] encode(Pixels pixels, ImageFormat format, Chroma chroma) {
        int subsample = chroma == Chroma.FULL ? SUBSAMPLE_OFF : SUBSAMPLE_ON;
        return switch (format) {
            case JPEG ->
                save(pixels, "jpegsave_buffer", "strip", VipsPipeline.YES, "Q", QUALITY, "subsample_mode", subsample);
            case AUTO -> throw new IllegalArgumentException("AUTO is settled before encoding");
            case PNG -> save(pixels, "pngsave_buffer", "strip", VipsPipeline.YES);
            case AVIF ->
                save(
                        pixels,
                        "heifsave_buffer",
                        "strip",
                        VipsPipeline.YES,
                        "Q",
                        AVIF_QUALITY,
                        "compression",
                        AV1,
                        "effort",
                        1,
                        "bitdepth",
                        8,
                        "subsample_mode",
                        subsample);
            // libvips 8.14 adds an EXIF block to WebP even when told to strip. Both encoders are libwebp.
            case WEBP -> others.encode(pixels, format, chroma);
        };
    }

    /** Detects the kind of TIFF that libvips 8.14 scrambles without reporting an error. */
    private static boolean isMisread(Path file, FileKind kind) throws IOException {
        return kind == FileKind.TIFF && TiffHeader.of(file).hasGreyAndAlphaInPlanes();
    }

    private byte[] save(Pixels pixels, String saver, Object... options) {
        try (var image = new VipsPipeline(vips)) {
            image.load(pixels);
            image.then("copy", "interpretation", SRGB);
            return image.save(saver, options);
        }
    }

    /** Tries an encode, since there is no other way to tell whether libheif was built with an AVIF encoder. */
    private synchronized boolean canWriteAvif() {
        if (writesAvif == null) {
            try {
                writesAvif =
                        encode(Pixels.blank(new Size(16, 16), 3, false), ImageFormat.AVIF, Chroma.SUBSAMPLED).length
                                > 0;
            } catch (VipsPipeline.Failed cannot) {
                writesAvif = false;
            }
        }
        return writesAvif;
    }
}
