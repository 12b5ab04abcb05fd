package dev.vitrine.application;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.domain.catalog.NewSubject;
import dev.vitrine.domain.catalog.ShopIds;
import dev.vitrine.domain.catalog.SubjectKind;
import dev.vitrine.domain.image.ProductImage;
import dev.vitrine.domain.imports.ProductEntry;
import dev.vitrine.domain.value.Change;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class VariantImagesTest extends ImportTest {
    @BeforeEach
    void importAScarfWhoseGreenVariantHasNoImage() {
        var skus = new ShopIds.Edit(Change.keep(), Change.keep(), Change.to(List.of("RED", "BLUE", "GREEN")));
        var images = List.of(
                new ProductEntry.ImageEntry(2, "http://a.example/9x9", null, List.of("RED")),
                new ProductEntry.ImageEntry(3, "http://a.example/8x8", null, List.of("BLUE")));
        run(
                List.of(new ProductEntry(2, new NewSubject(SubjectKind.PRODUCT, "Jug", "jug", null, skus), images)),
                List.of(),
                false);
    }

    @Test
    void aVariantWithAnImageShowsNoneOfAnotherVariant() {
        assertThat(positionsFor("BLUE")).containsExactly(2);
    }

    @Test
    void aVariantWithNoImageShowsAllOfTheProducts() {
        assertThat(positionsFor("GREEN")).containsExactly(1, 2);
    }

    @Test
    void aSkuThatTheProductLacksShowsNoTaggedImage() {
        assertThat(positionsFor("PINK")).isEmpty();
    }

    private Stream<Integer> positionsFor(String sku) {
        return ok(useCases.images().list(visitor, product, sku, PAGE, ERRORS)).items().stream()
                .map(ProductImage::position);
    }
}
