package dev.vitrine.application.service.picture;

import dev.vitrine.application.call.Content;
import dev.vitrine.application.service.runner.MemoryBudget;
import dev.vitrine.application.spi.ImageEngine;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.image.ImageFormat;
import dev.vitrine.domain.image.Picture;
import dev.vitrine.domain.image.Region;
import dev.vitrine.domain.image.Rendition;
import dev.vitrine.domain.image.Size;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Runs the image engine within a memory budget, and no more often at once than there are processors. */
public final class ImageRenderer {
    private static final long MIB = 1 << 20;

    /** The scaled pixels, their upright copy, and the encoder's buffers. */
    private static final int OUTPUT_BYTES_PER_PIXEL = 12;

    private final ImageEngine engine;
    private final MemoryBudget budget;
    private final long smallestShare;

    public ImageRenderer(ImageEngine engine, MemoryBudget budget) {
        this.engine = engine;
        this.budget = budget;
        this.smallestShare = budget.capacity() / (Runtime.getRuntime().availableProcessors() + 1);
    }

    public boolean writes(ImageFormat format) {
        return engine.writes(format);
    }

    public void requireWritable(@Nullable ImageFormat format) {
        if (format != null && format != ImageFormat.AUTO && !engine.writes(format)) {
            throw Reason.IMAGE_FORMAT_NEEDS_VIPS.at("format", format).refusal();
        }
    }

    /** Makes the default rendition, which shows that the file is readable. Its size is checked before any decoding. */
    public Decoded decode(Path original, Consumer<Size> checkSize) {
        ImageEngine.Header header = engine.inspect(original);
        checkSize.accept(header.size());
        Size size = Rendition.defaultSize(header.size());
        ImageEngine.Rendered rendered =
                within(header, size, () -> engine.render(original, Region.allOf(header.size()), size, null));
        return new Decoded(
                new Picture(header.mediaType(), header.size(), rendered.transparent(), rendered.meanColor()),
                rendered.content());
    }

    public boolean hasAlphaAndProfile(Path original) {
        return within(engine.inspect(original), new Size(1, 1), () -> engine.hasAlphaAndProfile(original));
    }

    Content render(Path source, Region region, Rendition rendition) {
        return within(
                        engine.inspect(source),
                        rendition.size(),
                        () -> engine.render(source, region, rendition.content(), rendition.size(), rendition.format()))
                .content();
    }

    private <T> T within(ImageEngine.Header header, Size output, Supplier<T> work) {
        if (header.decodingBytes() > budget.capacity()) {
            throw Reason.IMAGE_TOO_COSTLY
                    .with(header.decodingBytes() / MIB, budget.capacity() / MIB)
                    .refusal();
        }
        Runnable release = budget.take(Math.max(
                smallestShare,
                header.decodingBytes() + header.nativeBytes() + OUTPUT_BYTES_PER_PIXEL * output.pixels()));
        try {
            return work.get();
        } finally {
            release.run();
        }
    }

    /** What an original turned out to be. */
    public record Decoded(Picture picture, Content defaultRendition) {}
}
