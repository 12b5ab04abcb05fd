package dev.vitrine.application.image.service;

import static java.util.stream.Collectors.toSet;

import dev.vitrine.application.call.Content;
import dev.vitrine.application.call.spi.Transactions;
import dev.vitrine.application.catalog.spi.SubjectRepository;
import dev.vitrine.application.image.spi.BlobStore;
import dev.vitrine.application.image.spi.ImageRepository;
import dev.vitrine.domain.catalog.ProductId;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.image.Image;
import dev.vitrine.domain.imports.ProductEntry;
import dev.vitrine.domain.value.Digest;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Recognises a downloaded file as an image that the product already has from another URL, or from an upload. */
public final class KnownImages {
    private static final int BUFFER_BYTES = 64 * 1024;

    private final Transactions transactions;
    private final SubjectRepository subjects;
    private final ImageRepository images;
    private final BlobStore blobs;

    public KnownImages(Transactions transactions, SubjectRepository subjects, ImageRepository images, BlobStore blobs) {
        this.transactions = transactions;
        this.subjects = subjects;
        this.images = images;
        this.blobs = blobs;
    }

    /**
     * An image that the file lists under a URL of its own is another image, whatever its bytes. A recognised one takes
     * the new URL as its source, so that the next run need not download it.
     */
    boolean recognise(ProductId productId, ProductEntry.ImageEntry entry, List<String> listedUrls, Content downloaded) {
        Set<Digest> others = listedUrls.stream()
                .filter(url -> !entry.namesSameFileAs(url))
                .map(Digest::of)
                .collect(toSet());
        Optional<Image> same = subjects.find(productId).stream()
                .flatMap(product -> images.galleryOf(product).images().stream())
                .filter(image -> !others.contains(image.source()) && hasBytes(image, downloaded))
                .findFirst();
        same.filter(image -> listedUrls.stream().map(Digest::of).noneMatch(listed -> listed.equals(image.source())))
                .ifPresent(image -> transactions.execute(() -> subjects.lock(productId)
                        .map(images::galleryOf)
                        .ifPresent(gallery -> images.save(gallery, gallery.withSource(image.id(), entry.url())))));
        return same.isPresent();
    }

    private boolean hasBytes(Image image, Content expected) {
        try (InputStream stored = blobs.open(image.key(), BlobStore.ORIGINAL).orElse(InputStream.nullInputStream());
                InputStream other = expected.open()) {
            byte[] part;
            do {
                part = stored.readNBytes(BUFFER_BYTES);
                if (!Arrays.equals(part, other.readNBytes(BUFFER_BYTES))) {
                    return false;
                }
            } while (part.length > 0);
            return expected.size() > 0;
        } catch (IOException e) {
            throw Reason.STORAGE_UNAVAILABLE.with().refusal();
        }
    }
}
