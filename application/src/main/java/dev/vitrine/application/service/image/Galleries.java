package dev.vitrine.application.service.image;

import dev.vitrine.application.call.Caller;
import dev.vitrine.application.service.runner.Authorizer;
import dev.vitrine.application.spi.ImageRepository;
import dev.vitrine.application.spi.SubjectRepository;
import dev.vitrine.domain.access.Ability;
import dev.vitrine.domain.catalog.Subject;
import dev.vitrine.domain.catalog.SubjectId;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.image.Gallery;
import java.util.Optional;

/** Loads a product's gallery for a caller who needs an ability on that product. */
public final class Galleries {
    private final Authorizer authorizer;
    private final SubjectRepository subjects;
    private final ImageRepository images;

    public Galleries(Authorizer authorizer, SubjectRepository subjects, ImageRepository images) {
        this.authorizer = authorizer;
        this.subjects = subjects;
        this.images = images;
    }

    Gallery read(Caller caller, Ability ability, SubjectId id) {
        return load(caller, ability, subjects.find(id));
    }

    Gallery lock(Caller caller, Ability ability, SubjectId id) {
        return load(caller, ability, subjects.lock(id));
    }

    private Gallery load(Caller caller, Ability ability, Optional<Subject> product) {
        return images.galleryOf(
                authorizer.require(caller, ability, product, Reason.PRODUCT_DOES_NOT_EXIST.at("productId")));
    }
}
