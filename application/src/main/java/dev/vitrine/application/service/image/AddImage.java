package dev.vitrine.application.service.image;

import dev.vitrine.application.call.Caller;
import dev.vitrine.application.image.NewImage;
import dev.vitrine.application.service.picture.PictureSource;
import dev.vitrine.application.service.picture.PictureStore;
import dev.vitrine.application.service.runner.ThrottleCounter;
import dev.vitrine.application.service.runner.UnitOfWork;
import dev.vitrine.application.service.runner.UseCaseRunner;
import dev.vitrine.application.spi.ImageRepository;
import dev.vitrine.domain.access.Ability;
import dev.vitrine.domain.event.ImageEvent.ImageAdded;
import dev.vitrine.domain.failure.Violations;
import dev.vitrine.domain.image.Gallery;
import dev.vitrine.domain.image.Image;
import dev.vitrine.domain.image.Placement;
import dev.vitrine.domain.image.ProductImage;
import dev.vitrine.domain.image.StoredPicture;

/**
 * Adds an image to a product. It makes the quick checks first, then decodes the file, and only then takes the lock. The
 * limits are checked again under the lock.
 */
public final class AddImage {
    private final UseCaseRunner runner;
    private final Galleries galleries;
    private final ImageRepository images;
    private final PictureSource.Loader sources;
    private final PictureStore pictures;
    private final ThrottleCounter daily;

    public AddImage(
            UseCaseRunner runner,
            Galleries galleries,
            ImageRepository images,
            PictureSource.Loader sources,
            PictureStore pictures,
            ThrottleCounter daily) {
        this.runner = runner;
        this.galleries = galleries;
        this.images = images;
        this.sources = sources;
        this.pictures = pictures;
        this.daily = daily;
    }

    ProductImage add(Caller caller, NewImage command) {
        try (PictureSource source = sources.of(command.srcImage(), command.url(), command.file())) {
            return runner.prepareAndWrite(
                    caller, command, source::identity, () -> prepare(caller, command, source), (staged, work) -> {
                        Gallery gallery = galleries.lock(caller, command.ability(), command.productId());
                        daily.spend(caller, work.now());
                        return attach(gallery, staged, command, work);
                    });
        }
    }

    private PictureStore.Staged prepare(Caller caller, NewImage input, PictureSource source) {
        Violations.check(violations -> {
            source.requireExactlyOne(violations);
            return input.placement().checked(violations);
        });
        galleries
                .read(caller, Ability.ADD_IMAGE, input.productId())
                .requireRoom(sources.limits().perProduct());
        daily.requireSome(caller, runner.now());
        return pictures.stage(source);
    }

    ProductImage attach(Gallery before, PictureStore.Staged staged, NewImage command, UnitOfWork work) {
        Placement placement = Violations.check(command.placement()::checked);
        StoredPicture stored = staged.claim(work);
        Image image = Image.create(stored.key(), stored.picture(), placement.alt(), command.url(), work.now());
        Gallery after = before.add(image, placement, sources.limits().perProduct(), work.now());
        images.save(before, after);
        ProductImage added = after.find(image.id()).orElseThrow();
        work.record(new ImageAdded(added, staged.bytes()), command);
        return added;
    }
}
