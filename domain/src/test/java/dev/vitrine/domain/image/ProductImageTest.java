package dev.vitrine.domain.image;

import static dev.vitrine.domain.Examples.NOW;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.domain.Examples;
import dev.vitrine.domain.catalog.NewSubject;
import dev.vitrine.domain.catalog.ShopIds;
import dev.vitrine.domain.catalog.Subject;
import dev.vitrine.domain.catalog.SubjectKind;
import dev.vitrine.domain.value.Change;
import java.util.List;
import org.junit.jupiter.api.Test;

class ProductImageTest {
    private static final Subject SCARF = Subject.create(
            new NewSubject(
                    SubjectKind.PRODUCT,
                    "Scarf",
                    null,
                    null,
                    new ShopIds.Edit(Change.keep(), Change.keep(), Change.to(List.of("RED", "BLUE", "GREEN")))),
            NOW);
    private final ProductImage untagged = placed(1);
    private final ProductImage red = placed(2, "RED");
    private final ProductImage blue = placed(3, "BLUE");

    @Test
    void withoutASkuEveryImageIsShown() {
        assertThat(ProductImage.ofVariant(List.of(untagged, red), null)).containsExactly(untagged, red);
    }

    @Test
    void aVariantsOwnImagesComeBeforeTheUntaggedOnes() {
        assertThat(ProductImage.ofVariant(List.of(untagged, red, blue), "BLUE")).containsExactly(blue, untagged);
    }

    @Test
    void onlyAVariantOfTheProductFallsBackOnAllImages() {
        assertThat(ProductImage.ofVariant(List.of(red, blue), "GREEN")).containsExactly(red, blue);
        assertThat(ProductImage.ofVariant(List.of(red, blue), "PINK")).isEmpty();
    }

    private static ProductImage placed(int position, String... skus) {
        Image image = Examples.image(1, 1);
        return new ProductImage(
                SCARF,
                position,
                image.edit(new ImageEdit(image.id(), Change.keep(), Change.keep(), null, Change.to(List.of(skus)))));
    }
}
