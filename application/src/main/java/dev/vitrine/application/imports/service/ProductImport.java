package dev.vitrine.application.imports.service;

import static java.util.Objects.requireNonNull;

import dev.vitrine.application.call.ErrorMapper;
import dev.vitrine.application.call.spi.ScratchFile;
import dev.vitrine.application.catalog.Catalog;
import dev.vitrine.application.catalog.SubjectQuery;
import dev.vitrine.application.image.service.ImportImage;
import dev.vitrine.application.image.spi.ImageRepository;
import dev.vitrine.application.imports.ImportReport;
import dev.vitrine.domain.catalog.NewSubject;
import dev.vitrine.domain.catalog.ProductId;
import dev.vitrine.domain.catalog.Subject;
import dev.vitrine.domain.failure.Refusal;
import dev.vitrine.domain.image.Gallery;
import dev.vitrine.domain.imports.ProductCsv;
import dev.vitrine.domain.imports.ProductEntry;
import java.time.Clock;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;

/** Creates the products that are missing and adds the images that are. Downloads run ahead, but images go in in order. */
public final class ProductImport {
    private static final int DOWNLOADS_AT_ONCE = 4;

    private final Catalog catalog;
    private final ImageRepository images;
    private final ImportImage importImage;
    private final Clock clock;

    public ProductImport(Catalog catalog, ImageRepository images, ImportImage importImage, Clock clock) {
        this.catalog = catalog;
        this.images = images;
        this.importImage = importImage;
        this.clock = clock;
    }

    void run(Run run) {
        var rows = new ProductCsv(run.table.header());
        run.table.forEach(row -> run.attempt(row.number(), () -> {
            rows.add(row);
            return row;
        }));
        List<ProductEntry> entries = rows.entries();
        run.total.set(
                entries.stream().mapToInt(entry -> 1 + entry.images().size()).sum());
        var ahead = new ArrayDeque<Download>();
        try {
            for (ProductEntry entry : entries) {
                run.show(() -> ImportReport.Preview.of(entry));
                Optional<Subject> product = run.attempt(entry.row(), () -> findOrCreate(run, entry.product()));
                product.ifPresent(found -> addImages(run, images.galleryOf(found), entry.images(), ahead));
                run.advance(product.isPresent() ? 1 : 1 + entry.images().size());
            }
            finishDownloads(run, ahead, 0);
        } finally {
            ahead.forEach(Download::discard);
        }
    }

    private Subject findOrCreate(Run run, NewSubject wanted) {
        List<Subject> existing = catalog.list(
                        run.caller,
                        SubjectQuery.byHandle(wanted.kind(), requireNonNull(wanted.handle())),
                        ErrorMapper.REFUSAL)
                .orElseThrow(refusal -> refusal)
                .items();
        if (!existing.isEmpty()) {
            run.skipped.incrementAndGet();
            return existing.get(0);
        }
        Subject created = run.dry
                ? Subject.create(wanted, clock.instant())
                : catalog.create(run.caller, wanted, ErrorMapper.REFUSAL).orElseThrow(refusal -> refusal);
        run.products.incrementAndGet();
        return created;
    }

    private void addImages(Run run, Gallery gallery, List<ProductEntry.ImageEntry> wanted, Deque<Download> ahead) {
        List<String> urls = wanted.stream().map(ProductEntry.ImageEntry::url).toList();
        int size = gallery.images().size();
        for (int i = 0; i < wanted.size(); i++) {
            ProductEntry.ImageEntry image = wanted.get(i);
            if (gallery.positionOf(image.url()).isPresent()) {
                run.skipped.incrementAndGet();
            } else if (passes(run, image, size)) {
                if (!run.dry) {
                    finishDownloads(run, ahead, DOWNLOADS_AT_ONCE - 1);
                    ahead.add(new Download(
                            new ProductId(gallery.product().id().value()),
                            image,
                            urls.subList(i + 1, urls.size()),
                            CompletableFuture.supplyAsync(
                                    () -> importImage.download(image.url()),
                                    task -> new Thread(task, "import download").start())));
                    continue;
                }
                run.images.incrementAndGet();
                size++;
            }
            run.advance(1);
        }
    }

    private boolean passes(Run run, ProductEntry.ImageEntry image, int imagesBefore) {
        return run.attempt(image.row(), () -> {
                    importImage.check(image, imagesBefore);
                    return image;
                })
                .isPresent();
    }

    private void finishDownloads(Run run, Deque<Download> ahead, int leaving) {
        while (ahead.size() > leaving) {
            Download next = ahead.remove();
            run.attempt(next.image().row(), () -> {
                try (ScratchFile file = next.await()) {
                    importImage.add(run.caller, next.productId(), next.image(), file, next.laterUrls());
                    return run.images.incrementAndGet();
                }
            });
            run.advance(1);
        }
    }

    private record Download(
            ProductId productId,
            ProductEntry.ImageEntry image,
            List<String> laterUrls,
            CompletableFuture<ScratchFile> file) {
        ScratchFile await() {
            try {
                return file.join();
            } catch (CompletionException e) {
                throw e.getCause() instanceof Refusal refusal ? refusal : e;
            }
        }

        @SuppressWarnings("FutureReturnValueIgnored") // A download that fails leaves no file.
        void discard() {
            file.thenAccept(ScratchFile::close);
        }
    }
}
