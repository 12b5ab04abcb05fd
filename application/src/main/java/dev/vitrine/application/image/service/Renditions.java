package dev.vitrine.application.image.service;

import static java.util.Objects.requireNonNullElse;

import dev.vitrine.application.call.Content;
import dev.vitrine.application.call.spi.Scratch;
import dev.vitrine.application.call.spi.ScratchFile;
import dev.vitrine.application.image.spi.BlobStore;
import dev.vitrine.application.image.spi.ImageRepository;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.failure.Refusal;
import dev.vitrine.domain.image.Image;
import dev.vitrine.domain.image.Region;
import dev.vitrine.domain.image.Rendition;
import dev.vitrine.domain.image.Variant;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;

/** Finds stored renditions, and makes a missing one once, however many ask for it at the same moment. */
public final class Renditions {
    private final BlobStore blobs;
    private final Scratch scratch;
    private final Darkroom darkroom;
    private final ImageRepository images;
    private final Map<String, CompletableFuture<byte[]>> inProgress = new ConcurrentHashMap<>();

    public Renditions(BlobStore blobs, Scratch scratch, Darkroom darkroom, ImageRepository images) {
        this.blobs = blobs;
        this.scratch = scratch;
        this.darkroom = darkroom;
        this.images = images;
    }

    byte[] of(Image image, Rendition rendition) {
        return stored(image, rendition).orElseGet(() -> makeOnce(image, rendition));
    }

    /** A missing original is a fault, unless the image was deleted a moment ago. */
    InputStream openOriginal(Image image) {
        return blobs.open(image.key(), BlobStore.ORIGINAL)
                .orElseThrow(() -> images.find(image.key()).isPresent()
                        ? new IllegalStateException("The blob store has no original for "
                                + image.id().value())
                        : Reason.IMAGE_DOES_NOT_EXIST.with().refusal());
    }

    ScratchFile copyOriginal(Image image) {
        return copy(openOriginal(image));
    }

    private ScratchFile copy(InputStream source) {
        return scratch.save(new Content(Content.UNKNOWN_SIZE, () -> source), Integer.MAX_VALUE);
    }

    private byte[] makeOnce(Image image, Rendition rendition) {
        String name = image.key().value() + "/" + image.fileNameOf(rendition);
        var mine = new CompletableFuture<byte[]>();
        CompletableFuture<byte[]> theirs = inProgress.putIfAbsent(name, mine);
        if (theirs == null) {
            try {
                mine.complete(stored(image, rendition).orElseGet(() -> make(image, rendition)));
            } catch (RuntimeException | Error failure) {
                mine.completeExceptionally(failure);
            } finally {
                inProgress.remove(name);
            }
        }
        try {
            return requireNonNullElse(theirs, mine).join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof Refusal refusal ? refusal : e;
        }
    }

    private byte[] make(Image image, Rendition rendition) {
        Rendition preview = image.rendition(Variant.DEFAULT);
        Content made = rendition
                .regionIn(preview)
                .flatMap(region -> blobs.open(image.key(), image.fileNameOf(preview))
                        .map(source -> print(source, region, rendition)))
                .orElseGet(() -> print(openOriginal(image), rendition.region(), rendition));
        blobs.put(image.key(), image.fileNameOf(rendition), made);
        if (images.find(image.key()).isEmpty() && !rendition.equals(preview)) {
            blobs.delete(image.key(), image.fileNameOf(rendition)::equals);
        }
        return readAll(made::open);
    }

    private Content print(InputStream source, Region region, Rendition rendition) {
        try (ScratchFile file = copy(source)) {
            return darkroom.print(file.path(), region, rendition);
        }
    }

    private Optional<byte[]> stored(Image image, Rendition rendition) {
        return blobs.open(image.key(), image.fileNameOf(rendition)).map(stream -> readAll(() -> stream));
    }

    private static byte[] readAll(Content.Opener opener) {
        try (InputStream in = opener.open()) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw Reason.STORAGE_UNAVAILABLE.with().refusal();
        }
    }
}
