package dev.vitrine.media.pixels;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.vitrine.application.call.Content;
import dev.vitrine.application.spi.ImageEngine;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.failure.Refusal;
import dev.vitrine.domain.image.ImageFormat;
import dev.vitrine.domain.image.Region;
import dev.vitrine.domain.image.Size;
import dev.vitrine.media.file.Chroma;
import dev.vitrine.media.file.FileKind;
import dev.vitrine.media.file.HeifBoxes;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Decodes, scales, converts to sRGB, turns upright and encodes. */
public record PixelEngine(Codecs codecs) implements ImageEngine {
    /** The floats that the resampler keeps for each pixel of a row. */
    private static final int RESAMPLER_BYTES_PER_COLUMN = 200;

    /** Memory was reserved for the first codecs only, so the fallback is limited to a small share of the heap. */
    private static final long MAX_FALLBACK_BYTES = Runtime.getRuntime().maxMemory() / 8;

    private static final Logger LOG = LoggerFactory.getLogger(PixelEngine.class);

    /** Shrinking in the decoder causes aliasing, unless our own filter still shrinks by at least this factor. */
    private static final int LEFT_TO_THE_FILTER = 4;

    @Override
    public boolean writes(ImageFormat format) {
        return codecs.writes(format);
    }

    @Override
    public Header inspect(Path file) {
        FileKind kind = FileKind.of(file);
        return reading(file, kind, source -> {
            Size size = source.size();
            if (size.width() < 1 || size.height() < 1) {
                throw new IOException("No pixels");
            }
            return new Header(
                    kind.mediaType(),
                    source.orientation().turn(size),
                    source.heapBytes() + (long) RESAMPLER_BYTES_PER_COLUMN * size.width(),
                    source.nativeBytes());
        });
    }

    @Override
    public Rendered render(Path file, Region region, Size size, Size canvas, @Nullable ImageFormat format) {
        FileKind kind = FileKind.of(file);
        Pixels pixels = reading(file, kind, source -> {
            Orientation orientation = source.orientation();
            Size stored = source.size();
            source.allowReduction(
                    Math.min(region.size().width() / size.width(), region.size().height() / size.height())
                            / LEFT_TO_THE_FILTER);
            return orientation.makeUpright(scale(
                    source,
                    orientation.inStored(region, stored).rescale(stored, source.size()),
                    orientation.turn(size)));
        });
        boolean transparent = pixels.isTransparent();
        ImageFormat chosen = requireNonNullElse(format, ImageFormat.defaultFor(transparent));
        Pixels flat = pixels.overWhite();
        return new Rendered(
                Content.of(codecs.encode(
                        (transparent && chosen != ImageFormat.JPEG ? pixels : flat).centredIn(canvas),
                        chosen,
                        chromaOf(file, kind))),
                transparent,
                flat.meanColor());
    }

    @Override
    public boolean hasAlphaAndProfile(Path file) {
        return reading(file, FileKind.of(file), source -> {
            var found = new AtomicBoolean();
            source.read(Region.allOf(new Size(1, 1)), (coding, row) -> found.set(coding.hasAlphaAndProfile()));
            return found.get();
        });
    }

    /** Falls back to subsampling if the header is unreadable. The file did decode, so it is not refused. */
    private static Chroma chromaOf(Path file, FileKind kind) {
        try {
            return Chroma.of(file, kind);
        } catch (IOException | RuntimeException unreadable) {
            return Chroma.SUBSAMPLED;
        }
    }

    private static Pixels scale(Codecs.Source source, Region region, Size size) throws IOException {
        var resampler = new AtomicReference<Resampler>();
        source.read(region, (coding, row) -> {
            if (resampler.get() == null) {
                resampler.set(new Resampler(region.size(), size, coding));
            }
            requireNonNull(resampler.get()).add(row);
        });
        return requireNonNull(resampler.get()).toSrgb();
    }

    /** Runs the work. Decoders report a damaged file with many kinds of unchecked exception, so those are caught too. */
    private <T> T reading(Path file, FileKind kind, Work<T> work) {
        try (Codecs.Source source = codecs.open(file, kind)) {
            return work.with(source);
        } catch (Refusal unsupported) {
            throw unsupported;
        } catch (IOException | RuntimeException e) {
            if (kind.isHeif() && HeifBoxes.isComplete(file)) {
                LOG.warn("libvips cannot decode a complete {} file: {}", kind, e.getMessage());
                throw Reason.IMAGE_DECODER_LACKING.with(kind).refusal();
            }
            LOG.debug("Cannot decode a {} file", kind, e);
            Codecs fallback = codecs.fallback().filter(any -> !kind.isHeif()).orElseThrow(kind::damaged);
            return new PixelEngine(fallback).reading(file, kind, source -> {
                if (source.heapBytes() > MAX_FALLBACK_BYTES) {
                    throw kind.damaged();
                }
                return work.with(source);
            });
        }
    }

    private interface Work<T> {
        T with(Codecs.Source source) throws IOException;
    }
}
