package dev.vitrine.rest.catalog;

import dev.vitrine.application.image.ProductImages;
import dev.vitrine.domain.catalog.Subject;
import dev.vitrine.domain.catalog.SubjectId;
import dev.vitrine.domain.catalog.SubjectKind;
import dev.vitrine.domain.image.ProductImage;
import dev.vitrine.rest.http.Call;
import dev.vitrine.rest.image.ImagePresenter;
import java.util.List;
import java.util.Map;

/** Presents products with their images, and articles. */
public record SubjectPresenter(ProductImages images, ImagePresenter imagePresenter) {

    SubjectJson present(Call call, Subject subject) {
        return present(call, List.of(subject)).get(0);
    }

    List<SubjectJson> present(Call call, List<Subject> subjects) {
        List<Subject> products = subjects.stream()
                .filter(subject -> subject.kind() == SubjectKind.PRODUCT)
                .toList();
        Map<SubjectId, List<ProductImage>> galleries =
                products.isEmpty() ? Map.of() : call.value(images.galleries(call.caller(), products, call.errors()));
        return subjects.stream()
                .map(subject -> {
                    List<ProductImage> gallery = galleries.get(subject.id());
                    return SubjectJson.of(
                            subject,
                            gallery == null
                                    ? null
                                    : gallery.stream()
                                            .map(image -> imagePresenter.present(call, image))
                                            .toList());
                })
                .toList();
    }
}
