package dev.vitrine.application.image.service;

import dev.vitrine.application.call.Caller;
import dev.vitrine.application.call.service.Guard;
import dev.vitrine.application.call.spi.LockTimeout;
import dev.vitrine.application.catalog.spi.SubjectRepository;
import dev.vitrine.application.image.spi.ImageRepository;
import dev.vitrine.domain.access.Ability;
import dev.vitrine.domain.catalog.Subject;
import dev.vitrine.domain.catalog.SubjectId;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.image.Gallery;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** Loads and changes galleries for a caller. */
public final class Galleries {
    private static final Duration RETRY = Duration.ofSeconds(1);

    private final Guard guard;
    private final SubjectRepository subjects;
    private final ImageRepository images;

    public Galleries(Guard guard, SubjectRepository subjects, ImageRepository images) {
        this.guard = guard;
        this.subjects = subjects;
        this.images = images;
    }

    Gallery read(Caller caller, Ability ability, SubjectId id) {
        return load(caller, ability, subjects.find(id));
    }

    /** Takes the product's lock, and stores what the function makes of its gallery. Call this in a transaction. */
    Gallery change(Caller caller, Ability onProduct, SubjectId id, UnaryOperator<Gallery> change) {
        Gallery before = load(caller, onProduct, subjects.lock(id));
        Gallery after = change.apply(before);
        images.save(before, after);
        return after;
    }

    /** Runs a change to images, and reports a wait past the lock timeout with the code that such changes have. */
    static <T> T reportingLockTimeout(Supplier<T> change) {
        try {
            return change.get();
        } catch (LockTimeout timeout) {
            throw Reason.MEDIA_CANNOT_BE_MODIFIED.with().retryIn(RETRY).refusal();
        }
    }

    private Gallery load(Caller caller, Ability ability, Optional<Subject> product) {
        return images.galleryOf(guard.require(caller, ability, product, Reason.PRODUCT_DOES_NOT_EXIST.at("productId")));
    }
}
