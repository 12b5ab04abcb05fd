package dev.vitrine.application.image.service;

import dev.vitrine.application.call.Caller;
import dev.vitrine.application.call.Content;
import dev.vitrine.application.call.service.Changed;
import dev.vitrine.application.call.service.Frame;
import dev.vitrine.application.call.service.Mutation;
import dev.vitrine.application.call.service.Quota;
import dev.vitrine.application.call.spi.Scratch;
import dev.vitrine.application.call.spi.ScratchFile;
import dev.vitrine.application.image.NewImage;
import dev.vitrine.application.image.spi.Downloader;
import dev.vitrine.domain.access.Ability;
import dev.vitrine.domain.audit.Params;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.failure.Violations;
import dev.vitrine.domain.image.Gallery;
import dev.vitrine.domain.image.Image;
import dev.vitrine.domain.image.ImageLimits;
import dev.vitrine.domain.image.MediaKey;
import dev.vitrine.domain.image.Placement;
import dev.vitrine.domain.image.ProductImage;
import java.time.Instant;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Adding an image: the cheap refusals, then the slow work, and only then the lock, under which limits are exact. */
public final class AddImage {
    private final Frame frame;
    private final Galleries galleries;
    private final ImageFiles files;
    private final Darkroom darkroom;
    private final Downloader downloader;
    private final Scratch scratch;
    private final Quota daily;
    private final ImageLimits limits;

    public AddImage(
            Frame frame,
            Galleries galleries,
            ImageFiles files,
            Darkroom darkroom,
            Downloader downloader,
            Scratch scratch,
            Quota daily,
            ImageLimits limits) {
        this.frame = frame;
        this.galleries = galleries;
        this.files = files;
        this.darkroom = darkroom;
        this.downloader = downloader;
        this.scratch = scratch;
        this.daily = daily;
        this.limits = limits;
    }

    ProductImage add(Caller caller, NewImage input) {
        List<ImageSource> sources = ImageSource.allIn(input, downloader);
        Placement placement = Violations.check(violations -> {
            if (sources.size() != 1) {
                violations.add(
                        (sources.isEmpty() ? Reason.SRC_IMAGE_REQUIRED : Reason.SEVERAL_SOURCES).at("image.srcImage"));
            }
            return input.placement().checked(violations);
        });
        galleries.read(caller, Ability.ADD_IMAGE, input.productId()).requireRoom(limits.perProduct());
        daily.requireSome(caller, frame.now());

        ImageSource source = sources.get(0);
        try (ScratchFile original = source.blaming(() -> source.fetch().into(this::save))) {
            Darkroom.Developed developed = source.blaming(() -> develop(original));
            return keep(caller, input, placement.alt(), original, developed, (gallery, now) -> {
                daily.spend(caller, now);
                return placement;
            });
        }
    }

    ScratchFile save(Content content) {
        limits.checkBytes(content.size());
        return scratch.save(content, limits.maxBytes());
    }

    Darkroom.Developed develop(ScratchFile original) {
        limits.checkBytes(original.content().size());
        return darkroom.develop(original.path(), limits::checkPixels);
    }

    /** The last word on whether and where the image goes is asked under the product's lock. */
    ProductImage keep(
            Caller caller,
            NewImage input,
            @Nullable String alt,
            ScratchFile original,
            Darkroom.Developed developed,
            BiFunction<Gallery, Instant, Placement> admit) {

        Image image = Image.create(MediaKey.random(), developed.picture(), alt, input.url(), frame.now());
        Supplier<Changed<ProductImage>> attach = () -> {
            Instant now = frame.now();
            Gallery gallery = galleries.change(
                    caller,
                    Ability.ADD_IMAGE,
                    input.productId(),
                    current -> current.add(image, admit.apply(current, now), limits.perProduct(), now));
            files.claim(image);
            return Changed.of(gallery.find(image.id()).orElseThrow()).filedUnder(input.productId());
        };
        return Galleries.reportingLockTimeout(() -> files.store(
                image,
                original.content(),
                developed.defaultRendition(),
                () -> frame.commit(caller, mutation(input, original.content().size()), attach)));
    }

    private static Mutation mutation(NewImage input, long bytes) {
        Params image = Params.NONE
                .withUrl("url", input.url())
                .with("bytes", bytes)
                .with("alt", input.placement().alt())
                .with("position", input.placement().position());
        return new Mutation(
                "productCreateImage",
                Ability.ADD_IMAGE,
                Params.NONE.with("productId", input.productId()).with("image", image));
    }
}
