package dev.vitrine.rest.catalog;

import dev.vitrine.application.image.ProductImages;
import dev.vitrine.domain.catalog.Subject;
import dev.vitrine.domain.catalog.SubjectKind;
import dev.vitrine.domain.image.ProductImage;
import dev.vitrine.rest.http.Call;
import dev.vitrine.rest.image.ImagePresenter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Presents products with their images, and articles. */
public record SubjectPresenter(ProductImages images, ImagePresenter imagePresenter) {
    SubjectJson present(Call call, Subject subject) {
        return present(
                call,
                subject,
                subject.kind() == SubjectKind.ARTICLE
                        ? null
                        : call.value(images.galleries(call.caller(), List.of(subject), call.errors()))
                                .get(subject.id()));
    }

    SubjectJson present(Call call, Subject subject, @Nullable List<ProductImage> gallery) {
        return SubjectJson.of(
                subject,
                gallery == null
                        ? null
                        : gallery.stream()
                                .map(image -> imagePresenter.present(call, image))
                                .toList());
    }
}
