package dev.vitrine.application.service.imports;

import static java.util.stream.Collectors.toSet;

import dev.vitrine.application.imports.ImportReport;
import dev.vitrine.application.service.image.AddImportedImage;
import dev.vitrine.application.service.picture.PictureSource;
import dev.vitrine.application.spi.ImageRepository;
import dev.vitrine.domain.catalog.Subject;
import dev.vitrine.domain.catalog.SubjectId;
import dev.vitrine.domain.image.Gallery;
import dev.vitrine.domain.imports.Omission;
import dev.vitrine.domain.imports.ProductEntry;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Executor;

/**
 * Creates the missing products and adds their missing images. Downloads run ahead, but images are saved in the file's
 * order.
 */
public final class ProductImport {
    private final FindOrCreateProduct products;
    private final ImageRepository images;
    private final AddImportedImage addImportedImage;
    private final PictureSource.Loader sources;
    private final Executor downloads;

    public ProductImport(
            FindOrCreateProduct products,
            ImageRepository images,
            AddImportedImage addImportedImage,
            PictureSource.Loader sources,
            Executor downloads) {
        this.products = products;
        this.images = images;
        this.addImportedImage = addImportedImage;
        this.sources = sources;
        this.downloads = downloads;
    }

    void run(ImportRun run) {
        List<ProductEntry> entries = run.file.products(run);
        Set<String> handles =
                entries.stream().map(entry -> entry.product().handle()).collect(toSet());
        run.total.set(
                entries.stream().mapToInt(entry -> 1 + entry.images().size()).sum());

        var toTag = new LinkedHashMap<SubjectId, ProductEntry>();
        try (var queue = new DownloadQueue(run, sources, downloads)) {
            for (ProductEntry entry : entries) {
                run.preview(() -> ImportReport.Preview.of(entry));
                Optional<Subject> product = run.attempt(entry.row(), () -> products.findOrCreate(run, entry, handles));
                product.ifPresent(found -> addImages(run, images.galleryOf(found), entry.images(), queue));
                product.filter(found -> !run.dry
                                && entry.images().stream()
                                        .anyMatch(image -> !image.skus().isEmpty()))
                        .ifPresent(found -> toTag.put(found.id(), entry));
                run.advance(product.isPresent() ? 1 : 1 + entry.images().size());
            }
            queue.finishAll();
            toTag.forEach((id, entry) -> run.attempt(
                    entry.row(), () -> run.retryWhileBusy(() -> addImportedImage.tag(run.caller, id, entry.images()))));
        }
    }

    private void addImages(ImportRun run, Gallery gallery, List<ProductEntry.ImageEntry> wanted, DownloadQueue queue) {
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
                    queue.add(
                            image.row(),
                            image.url(),
                            file -> addImportedImage.add(
                                    run.caller, gallery.product().id(), image, file, urls),
                            run.images);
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
                    addImportedImage.check(image, imagesBefore);
                    return image;
                })
                .isPresent();
    }
}
