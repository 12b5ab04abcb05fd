package dev.vitrine.application.image.service;

import dev.vitrine.application.call.Caller;
import dev.vitrine.application.call.service.Changed;
import dev.vitrine.application.call.service.Frame;
import dev.vitrine.application.call.service.Mutation;
import dev.vitrine.application.call.spi.ScratchFile;
import dev.vitrine.application.catalog.spi.SubjectRepository;
import dev.vitrine.application.image.spi.BlobStore;
import dev.vitrine.application.image.spi.ImageRepository;
import dev.vitrine.application.job.service.JobHandler;
import dev.vitrine.application.job.spi.Job;
import dev.vitrine.domain.access.Ability;
import dev.vitrine.domain.audit.Params;
import dev.vitrine.domain.image.Gallery;
import dev.vitrine.domain.image.Image;
import dev.vitrine.domain.image.ImageId;
import dev.vitrine.domain.image.Picture;
import dev.vitrine.domain.image.ProductImage;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/**
 * Checks a picture that was stored under schema version 1, which garbled those with both an alpha channel and a colour
 * profile. Such a picture gets new renditions under new URLs, since browsers keep the old ones for a year.
 */
public final class PictureRepair implements JobHandler {
    private final Frame frame;
    private final SubjectRepository subjects;
    private final ImageRepository images;
    private final BlobStore blobs;
    private final Renditions renditions;
    private final Darkroom darkroom;

    public PictureRepair(
            Frame frame,
            SubjectRepository subjects,
            ImageRepository images,
            BlobStore blobs,
            Renditions renditions,
            Darkroom darkroom) {
        this.frame = frame;
        this.subjects = subjects;
        this.images = images;
        this.blobs = blobs;
        this.renditions = renditions;
        this.darkroom = darkroom;
    }

    @Override
    public Job.Kind kind() {
        return Job.Kind.CHECK_PICTURE;
    }

    @Override
    public Duration lease() {
        return Duration.ofSeconds(30);
    }

    @Override
    public Optional<Instant> run(Job job) {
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
        return Optional.empty();
    }

    private void repairIfGarbled(ProductImage placed) {
        Image image = placed.image();
        try (ScratchFile original = renditions.copyOriginal(image)) {
            if (darkroom.hasAlphaAndProfile(original.path())) {
                Darkroom.Developed decoded = darkroom.develop(original.path(), anySize -> {});
                Picture corrected = image.picture().correctedTo(decoded.picture());
                blobs.put(image.key(), image.withPicture(corrected).defaultFileName(), decoded.defaultRendition());
                save(placed, corrected);
            }
        }
    }

    private void save(ProductImage placed, Picture corrected) {
        var mutation =
                new Mutation("repair", Ability.UPDATE_IMAGE, Params.NONE.with("fault", "its colours were garbled"));
        frame.commit(Caller.operator(), mutation, () -> {
            Optional<Gallery> before = subjects.lock(placed.product().id())
                    .map(images::galleryOf)
                    .filter(gallery -> gallery.find(placed.id())
                            .filter(found -> found.image().picture().renderVersion() == 0)
                            .isPresent());
            before.ifPresent(gallery -> images.save(
                    gallery, gallery.change(placed.id(), image -> image.withPicture(corrected), frame.now())));
            return Changed.of(true, before.isPresent() ? List.of(placed.id()) : List.of())
                    .filedUnder(placed.product().id());
        });
    }
}
