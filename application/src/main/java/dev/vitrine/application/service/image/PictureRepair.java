package dev.vitrine.application.service.image;

import dev.vitrine.application.call.Caller;
import dev.vitrine.application.service.job.JobHandler;
import dev.vitrine.application.service.job.JobResult;
import dev.vitrine.application.service.picture.ImageRenderer;
import dev.vitrine.application.service.picture.Renditions;
import dev.vitrine.application.service.runner.UseCaseRunner;
import dev.vitrine.application.spi.BlobStore;
import dev.vitrine.application.spi.ImageRepository;
import dev.vitrine.application.spi.Job;
import dev.vitrine.application.spi.SubjectRepository;
import dev.vitrine.application.spi.TempFile;
import dev.vitrine.domain.access.Ability;
import dev.vitrine.domain.audit.Params;
import dev.vitrine.domain.command.InternalCommand;
import dev.vitrine.domain.event.ImageEvent.ImageChanged;
import dev.vitrine.domain.image.Gallery;
import dev.vitrine.domain.image.Image;
import dev.vitrine.domain.image.ImageId;
import dev.vitrine.domain.image.Picture;
import dev.vitrine.domain.image.ProductImage;

/**
 * Checks a picture that was stored under schema version 1, which garbled those with both an alpha channel and a colour
 * profile. Such a picture gets new renditions under new URLs, since browsers keep the old ones for a year.
 */
public final class PictureRepair implements JobHandler {
    private final UseCaseRunner runner;
    private final SubjectRepository subjects;
    private final ImageRepository images;
    private final BlobStore blobs;
    private final Renditions renditions;
    private final ImageRenderer renderer;

    public PictureRepair(
            UseCaseRunner runner,
            SubjectRepository subjects,
            ImageRepository images,
            BlobStore blobs,
            Renditions renditions,
            ImageRenderer renderer) {
        this.runner = runner;
        this.subjects = subjects;
        this.images = images;
        this.blobs = blobs;
        this.renditions = renditions;
        this.renderer = renderer;
    }

    @Override
    public Job.Kind kind() {
        return Job.Kind.CHECK_PICTURE;
    }

    @Override
    public JobResult run(Job job) {
        var id = new ImageId(job.key());
        images.find(id)
                .filter(placed -> placed.image().picture().renderVersion() == 0)
                .ifPresent(this::repairIfGarbled);
        images.find(id)
                .map(ProductImage::image)
                .filter(image -> image.picture().renderVersion() > 0)
                .ifPresent(image -> blobs.delete(
                        image.key(),
                        name -> !name.equals(BlobStore.ORIGINAL)
                                && !name.startsWith(image.picture().filePrefix())));
        return JobResult.DONE;
    }

    private void repairIfGarbled(ProductImage placed) {
        Image image = placed.image();
        try (TempFile original = renditions.copyOriginal(image.stored())) {
            if (renderer.hasAlphaAndProfile(original.path())) {
                ImageRenderer.Decoded decoded = renderer.decode(original.path(), anySize -> {});
                Picture corrected = image.picture().correctedTo(decoded.picture());
                blobs.put(
                        image.key(),
                        image.withPicture(corrected).stored().defaultFileName(),
                        decoded.defaultRendition());
                save(placed, corrected);
            }
        }
    }

    /** Another server may have repaired or deleted the image meanwhile. */
    private void save(ProductImage placed, Picture corrected) {
        var command = new InternalCommand(
                "repair", Ability.UPDATE_IMAGE, Params.NONE.with("fault", "its colours were garbled"));
        runner.writeOrThrow(Caller.system(), command, work -> {
            subjects.lock(placed.product().id())
                    .map(images::galleryOf)
                    .filter(gallery -> gallery.find(placed.id())
                            .filter(found -> found.image().picture().renderVersion() == 0)
                            .isPresent())
                    .ifPresent(before -> {
                        Gallery after = before.change(placed.id(), image -> image.withPicture(corrected), work.now());
                        images.save(before, after);
                        work.record(new ImageChanged(after.find(placed.id()).orElseThrow()));
                    });
            return placed;
        });
    }
}
