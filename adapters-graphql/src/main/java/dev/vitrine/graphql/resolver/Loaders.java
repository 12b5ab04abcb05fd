package dev.vitrine.graphql.resolver;

import dev.vitrine.application.UseCases;
import dev.vitrine.domain.catalog.Subject;
import dev.vitrine.domain.catalog.SubjectId;
import dev.vitrine.domain.image.ImageId;
import dev.vitrine.domain.image.ProductImage;
import dev.vitrine.graphql.schema.Loader;
import java.util.List;

/** The batched reads behind nested fields: each costs one query for a whole level of the response. */
final class Loaders {
    final Loader<SubjectId, Subject> subjects;
    final Loader<ImageId, ProductImage> images;
    final Loader<Subject, List<ProductImage>> galleries;

    Loaders(UseCases ports) {
        subjects = Loader.byId("subjects", ports.catalog()::findAll);
        images = Loader.byId("images", ports.images()::findAll);
        galleries = new Loader<>(
                "galleries",
                (caller, products, errors) -> ports.images()
                        .galleries(caller, products, errors)
                        .map(found -> product -> found.get(product.id())));
    }
}
