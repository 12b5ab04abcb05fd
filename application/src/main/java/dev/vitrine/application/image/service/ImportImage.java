package dev.vitrine.application.image.service;

import dev.vitrine.application.call.Caller;
import dev.vitrine.application.call.spi.ScratchFile;
import dev.vitrine.application.image.NewImage;
import dev.vitrine.application.image.spi.Downloader;
import dev.vitrine.domain.catalog.ProductId;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.failure.Violations;
import dev.vitrine.domain.image.Gallery;
import dev.vitrine.domain.image.ImageLimits;
import dev.vitrine.domain.image.Placement;
import dev.vitrine.domain.imports.ProductEntry;
import java.util.List;

/** {@link AddImage} in separate steps, so that an import can download ahead. No throttle applies. */
public final class ImportImage {
    private final AddImage addImage;
    private final Downloader downloader;
    private final ImageLimits limits;
    private final KnownImages known;

    public ImportImage(AddImage addImage, Downloader downloader, ImageLimits limits, KnownImages known) {
        this.known = known;
        this.addImage = addImage;
        this.downloader = downloader;
        this.limits = limits;
    }

    /** Refuses what can be refused without downloading, for a product that will have so many images. */
    public void check(ProductEntry.ImageEntry entry, int imagesBefore) {
        Violations.check(new Placement(entry.alt(), null)::checked);
        downloader.check(entry.url());
        Gallery.requireRoom(imagesBefore, limits.perProduct());
    }

    public ScratchFile download(String url) {
        return downloader.download(url, addImage::save);
    }

    /**
     * Adds a checked image, unless the product already has one from its URL or with its bytes.
     *
     * @param urls of all the product's images in the file, in order
     */
    public void add(
            Caller caller,
            ProductId productId,
            ProductEntry.ImageEntry entry,
            ScratchFile original,
            List<String> urls) {
        if (known.recognise(productId, entry, urls, original.content())) {
            throw Reason.IMAGE_ALREADY_IMPORTED.with().refusal();
        }
        List<String> laterUrls = urls.subList(urls.indexOf(entry.url()) + 1, urls.size());
        var input = new NewImage(productId, null, entry.url(), null, new Placement(entry.alt(), null));
        addImage.keep(caller, input, entry.alt(), original, addImage.develop(original), (gallery, now) -> {
            if (gallery.positionOf(entry.url()).isPresent()) {
                throw Reason.IMAGE_ALREADY_IMPORTED.with().refusal();
            }
            return new Placement(entry.alt(), gallery.positionBefore(laterUrls));
        });
    }
}
