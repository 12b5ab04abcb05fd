package dev.vitrine.domain.imports;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.domain.Examples;
import dev.vitrine.domain.catalog.NewSubject;
import dev.vitrine.domain.catalog.ShopIds;
import dev.vitrine.domain.catalog.Subject;
import dev.vitrine.domain.catalog.SubjectKind;
import dev.vitrine.domain.value.Change;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProductEntryTest {
    @ParameterizedTest
    @CsvSource({
        "true, 12, 11, B, false",
        "true, 12, 12, B, true",
        "true, 12, 11, A, true",
        "true, 12, , B, true",
        "true, 12, shop-11, B, true",
        "true, , 11, B, true",
        "false, 12, 11, B, true"
    })
    void aGuessedHandleNamesAProductUnlessAllItsIdsDiffer(
            boolean guessed, String idInFile, String storedId, String storedSku, boolean same) {
        var entry = new ProductEntry(2, bowl(idInFile, "A"), List.of(), null, guessed);

        assertThat(entry.mayBe(Subject.create(bowl(storedId, storedSku), Instant.EPOCH)))
                .isEqualTo(same);
    }

    @ParameterizedTest
    @CsvSource({"a.png?v=2, true", "a.png, true", "a.png?ver=2, true", "a.png?size=2, false", "b.png?v=1, false"})
    void aVersionDoesNotMakeAnotherUrl(String other, boolean same) {
        assertThat(new ProductEntry.ImageEntry(2, "a.png?v=1", null).isAt(other))
                .isEqualTo(same);
    }

    @Test
    void anImageThatTheFileListsUnderAnotherUrlIsAnotherImage() {
        var entry = new ProductEntry.ImageEntry(2, "a.png?v=2", null);
        List<String> urlsInFile = List.of("a.png?v=1", "a.png?v=2", "b.png");

        assertThat(entry.mayBe(Examples.image(1, 1).withSource("b.png"), urlsInFile))
                .isFalse();
        assertThat(entry.mayBe(Examples.image(1, 1).withSource("a.png?v=1"), urlsInFile))
                .isTrue();
    }

    private static NewSubject bowl(String externalId, String sku) {
        return new NewSubject(
                SubjectKind.PRODUCT,
                "Bowl",
                "bowl",
                null,
                new ShopIds.Edit(Change.to(externalId), Change.keep(), Change.to(List.of(sku))));
    }
}
