package dev.vitrine.application.service.image;

import dev.vitrine.application.call.Caller;
import dev.vitrine.application.image.NewImage;
import dev.vitrine.application.service.picture.PictureSource;
import dev.vitrine.application.service.picture.PictureStore;
import dev.vitrine.application.service.runner.Preparation;
import dev.vitrine.application.service.runner.UseCaseRunner;
import dev.vitrine.application.spi.ImageRepository;
import dev.vitrine.domain.access.Ability;
import dev.vitrine.domain.catalog.ProductId;
import dev.vitrine.domain.catalog.SubjectId;
import dev.vitrine.domain.command.Command;
import dev.vitrine.domain.command.InternalCommand;
import dev.vitrine.domain.event.ImageEvent.ImageChanged;
import dev.vitrine.domain.failure.Violations;
import dev.vitrine.domain.image.Gallery;
import dev.vitrine.domain.image.Image;
import dev.vitrine.domain.image.ImageEdit;
import dev.vitrine.domain.image.Placement;
import dev.vitrine.domain.imports.ProductEntry;
import dev.vitrine.domain.value.Change;
import java.util.List;
import java.util.Optional;

/**
 * Adds an import's images. Checking and saving are separate steps, so that the import can download ahead. No throttle
 * applies.
 */
public final class AddImportedImage {
    private static final Command STEP = InternalCommand.of("importImage", Ability.ADD_IMAGE);

    private final UseCaseRunner runner;
    private final Galleries galleries;
    private final ImageRepository images;
    private final PictureSource.Loader sources;
    private final PictureStore pictures;
    private final AddImage addImage;

    public AddImportedImage(
            UseCaseRunner runner,
            Galleries galleries,
            ImageRepository images,
            PictureSource.Loader sources,
            PictureStore pictures,
            AddImage addImage) {
        this.runner = runner;
        this.galleries = galleries;
        this.images = images;
        this.sources = sources;
        this.pictures = pictures;
        this.addImage = addImage;
    }

    /** Makes the checks that need no download, for a product that will by then have {@code imagesBefore} images. */
    public void check(ProductEntry.ImageEntry entry, int imagesBefore) {
        sources.checkUrl(entry.url());
        Violations.check(new Placement(entry.alt(), null)::checked);
        Gallery.requireRoom(imagesBefore, sources.limits().perProduct());
    }

    /**
     * Adds a checked image, unless the product already has one from its URL or with its bytes.
     *
     * @param urls of all the product's images in the file, in order
     * @return whether it was added
     */
    public boolean add(
            Caller caller,
            SubjectId productId,
            ProductEntry.ImageEntry entry,
            PictureSource source,
            List<String> urls) {
        Optional<Image> same = galleries.read(caller, Ability.ADD_IMAGE, productId).images().stream()
                .filter(image -> entry.mayBe(image, urls)
                        && pictures.hasOriginal(image.key(), source.file().content()))
                .findFirst();
        if (same.isPresent()) {
            if (urls.stream().noneMatch(same.get()::isFrom)) {
                rememberUrl(caller, productId, same.get(), entry.url());
            }
            return false;
        }
        return runner.prepareAndWrite(
                caller, STEP, Preparation.NO_FILE, () -> pictures.stage(source), (staged, work) -> {
                    Gallery gallery = galleries.lock(caller, Ability.ADD_IMAGE, productId);
                    if (gallery.positionOf(entry.url()).isPresent()) {
                        return false;
                    }
                    int position = gallery.positionBefore(urls.subList(urls.indexOf(entry.url()) + 1, urls.size()));
                    var placement = new Placement(entry.alt(), position);
                    addImage.attach(
                            gallery,
                            staged,
                            new NewImage(new ProductId(productId.value()), null, source.url(), null, placement),
                            work);
                    return true;
                });
    }

    /** Stores the image's new URL, so that the next run need not download it. */
    private void rememberUrl(Caller caller, SubjectId productId, Image image, String url) {
        runner.writeOrThrow(caller, STEP, work -> {
            Gallery gallery = galleries.lock(caller, Ability.ADD_IMAGE, productId);
            images.save(gallery, gallery.withSource(image.id(), url));
            return image;
        });
    }

    /** Gives the file's SKUs to those of the product's images that have no SKUs yet. */
    public Gallery tag(Caller caller, SubjectId productId, List<ProductEntry.ImageEntry> entries) {
        return runner.writeOrThrow(caller, InternalCommand.of("importTags", Ability.UPDATE_IMAGE), work -> {
            Gallery before = galleries.lock(caller, Ability.READ_PRODUCT, productId);
            Gallery after = before;
            for (Image image : before.images()) {
                List<String> urls = entries.stream()
                        .map(ProductEntry.ImageEntry::url)
                        .filter(image::isFrom)
                        .toList();
                List<String> skus = entries.stream()
                        .filter(entry -> urls.stream().anyMatch(entry::isAt))
                        .flatMap(entry -> entry.skus().stream())
                        .toList();
                if (image.skus().isEmpty() && !skus.isEmpty()) {
                    var edit = new ImageEdit(image.id(), Change.keep(), Change.keep(), null, Change.to(skus));
                    after = after.edit(edit, work.now());
                    work.record(new ImageChanged(after.find(image.id()).orElseThrow()), edit);
                }
            }
            images.save(before, after);
            return after;
        });
    }
}
