package dev.vitrine.application.imports.service;

import static java.util.stream.Collectors.toSet;

import dev.vitrine.application.image.service.ImportImage;
import dev.vitrine.application.image.spi.ImageRepository;
import dev.vitrine.application.imports.ImportReport;
import dev.vitrine.application.picture.service.PictureSource;
import dev.vitrine.domain.catalog.Subject;
import dev.vitrine.domain.catalog.SubjectId;
import dev.vitrine.domain.image.Gallery;
import dev.vitrine.domain.imports.Omission;
import dev.vitrine.domain.imports.ProductEntry;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Executor;

/** Creates the products that are missing and adds the images that are. Downloads run ahead, but images go in in order. */
public record ProductImport(
        ImportProduct products, ImageRepository images, ImportImage importImage, Executor downloads) {
    private static final int DOWNLOADS_AT_ONCE = 4;

    void run(ImportRun run) {
        List<ProductEntry> entries = run.file.products(run);
        Set<String> handles =
                entries.stream().map(entry -> entry.product().handle()).collect(toSet());
        run.total.set(
                entries.stream().mapToInt(entry -> 1 + entry.images().size()).sum());
        var ahead = new ArrayDeque<PendingDownload<Wanted>>();
        var toTag = new LinkedHashMap<SubjectId, ProductEntry>();
        try {
            for (ProductEntry entry : entries) {
                run.preview(() -> ImportReport.Preview.of(entry));
                Optional<Subject> product = run.attempt(entry.row(), () -> products.findOrCreate(run, entry, handles));
                product.ifPresent(found -> addImages(run, images.galleryOf(found), entry.images(), ahead));
                product.filter(found -> !run.dry
                                && entry.images().stream()
                                        .anyMatch(image -> !image.skus().isEmpty()))
                        .ifPresent(found -> toTag.put(found.id(), entry));
                run.advance(product.isPresent() ? 1 : 1 + entry.images().size());
            }
            finishDownloads(run, ahead, 0);
            toTag.forEach((id, entry) -> run.attempt(entry.row(), () -> {
                importImage.tag(run.caller, id, entry.images());
                return id;
            }));
        } finally {
            ahead.forEach(PendingDownload::discard);
        }
    }

    private void addImages(
            ImportRun run,
            Gallery gallery,
            List<ProductEntry.ImageEntry> wanted,
            Deque<PendingDownload<Wanted>> ahead) {
        List<String> urls = wanted.stream().map(ProductEntry.ImageEntry::url).toList();
        // An image from no URL of this file may turn out to be one of them. The limit is exact when the image is saved.
        int size = run.dry
                ? gallery.images().size()
                : (int) urls.stream()
                        .filter(url -> gallery.positionOf(url).isPresent())
                        .count();
        for (ProductEntry.ImageEntry listed : wanted) {
            ProductEntry.ImageEntry image = listed.shortened();
            run.omitted(image.row(), Omission.ENDS_OF_LONG_TEXTS, image.equals(listed) ? 0 : 1);
            if (gallery.positionOf(image.url()).isPresent()) {
                run.skipped.incrementAndGet();
            } else if (passes(run, image, size)) {
                if (!run.dry) {
                    finishDownloads(run, ahead, DOWNLOADS_AT_ONCE - 1);
                    ahead.add(PendingDownload.start(
                            new Wanted(gallery.product().id(), image, urls),
                            () -> run.retries.download(
                                    () -> importImage.sources().download(image.url())),
                            downloads));
                    continue;
                }
                run.images.incrementAndGet();
                size++;
            }
            run.advance(1);
        }
    }

    private boolean passes(ImportRun run, ProductEntry.ImageEntry image, int imagesBefore) {
        return run.attempt(image.row(), () -> {
                    importImage.check(image, imagesBefore);
                    return image;
                })
                .isPresent();
    }

    private void finishDownloads(ImportRun run, Deque<PendingDownload<Wanted>> ahead, int leaving) {
        while (ahead.size() > leaving) {
            PendingDownload<Wanted> download = ahead.remove();
            Wanted next = download.purpose();
            run.attempt(next.image().row(), () -> {
                try (PictureSource file = download.await()) {
                    boolean added = run.whenFree(
                            () -> importImage.add(run.caller, next.productId(), next.image(), file, next.urls()));
                    return (added ? run.images : run.skipped).incrementAndGet();
                }
            });
            run.advance(1);
        }
    }

    private record Wanted(SubjectId productId, ProductEntry.ImageEntry image, List<String> urls) {}
}
