package dev.vitrine.application.service.picture;

import static java.util.Objects.requireNonNullElse;

import dev.vitrine.application.call.Content;
import dev.vitrine.application.spi.BlobStore;
import dev.vitrine.application.spi.PictureRepository;
import dev.vitrine.application.spi.TempFile;
import dev.vitrine.application.spi.TempFiles;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.failure.Refusal;
import dev.vitrine.domain.image.Region;
import dev.vitrine.domain.image.Rendition;
import dev.vitrine.domain.image.StoredPicture;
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
    private final TempFiles tempFiles;
    private final ImageRenderer renderer;
    private final PictureRepository pictures;
    private final Map<String, CompletableFuture<byte[]>> inProgress = new ConcurrentHashMap<>();

    public Renditions(BlobStore blobs, TempFiles tempFiles, ImageRenderer renderer, PictureRepository pictures) {
        this.blobs = blobs;
        this.tempFiles = tempFiles;
        this.renderer = renderer;
        this.pictures = pictures;
    }

    public byte[] of(StoredPicture picture, Rendition rendition) {
        return stored(picture, rendition).orElseGet(() -> makeOnce(picture, rendition));
    }

    /** A missing original is a fault, unless the image was deleted a moment ago. */
    public InputStream openOriginal(StoredPicture picture) {
        return blobs.open(picture.key(), BlobStore.ORIGINAL)
                .orElseThrow(() -> pictures.find(picture.key()).isPresent()
                        ? new IllegalStateException("The blob store has no original for "
                                + picture.key().value())
                        : Reason.IMAGE_DOES_NOT_EXIST.with().refusal());
    }

    public TempFile copyOriginal(StoredPicture picture) {
        return copy(openOriginal(picture));
    }

    private TempFile copy(InputStream source) {
        return tempFiles.save(new Content(Content.UNKNOWN_SIZE, () -> source), Integer.MAX_VALUE);
    }

    private byte[] makeOnce(StoredPicture picture, Rendition rendition) {
        String name = picture.key().value() + "/" + picture.fileNameOf(rendition);
        var mine = new CompletableFuture<byte[]>();
        CompletableFuture<byte[]> theirs = inProgress.putIfAbsent(name, mine);
        if (theirs == null) {
            try {
                mine.complete(stored(picture, rendition).orElseGet(() -> make(picture, rendition)));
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

    private byte[] make(StoredPicture picture, Rendition rendition) {
        Rendition defaultRendition = picture.rendition(Variant.DEFAULT);
        Content made = rendition
                .regionIn(defaultRendition)
                .flatMap(region -> blobs.open(picture.key(), picture.fileNameOf(defaultRendition))
                        .map(source -> render(source, region, rendition)))
                .orElseGet(() -> render(openOriginal(picture), rendition.region(), rendition));
        blobs.put(picture.key(), picture.fileNameOf(rendition), made);
        if (pictures.find(picture.key()).isEmpty() && !rendition.equals(defaultRendition)) {
            blobs.delete(picture.key(), picture.fileNameOf(rendition)::equals);
        }
        return readAll(made::open);
    }

    private Content render(InputStream source, Region region, Rendition rendition) {
        try (TempFile file = copy(source)) {
            return renderer.render(file.path(), region, rendition);
        }
    }

    private Optional<byte[]> stored(StoredPicture picture, Rendition rendition) {
        return blobs.open(picture.key(), picture.fileNameOf(rendition)).map(stream -> readAll(() -> stream));
    }

    private static byte[] readAll(Content.Opener opener) {
        try (InputStream in = opener.open()) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw Reason.STORAGE_UNAVAILABLE.with().refusal();
        }
    }
}
