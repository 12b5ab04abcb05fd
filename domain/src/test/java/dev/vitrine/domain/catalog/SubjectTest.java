package dev.vitrine.domain.catalog;

import static dev.vitrine.domain.Examples.JUG;
import static dev.vitrine.domain.Examples.LATER;
import static dev.vitrine.domain.Examples.NOW;
import static dev.vitrine.domain.Examples.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.domain.access.Ability;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.value.Change;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SubjectTest {

    @Test
    void aNewTitleLeavesTheHandleAlone() {
        Subject edited = edit(Change.to("Vase"), Change.keep(), Change.keep());

        assertThat(edited.title()).isEqualTo("Vase");
        assertThat(edited.handle()).isEqualTo(JUG.handle());
    }

    @Test
    void anyChangeMakesANewRevision() {
        assertThat(List.of(
                        edit(Change.to("Vase"), Change.keep(), Change.keep()),
                        edit(Change.keep(), Change.to("vase"), Change.keep()),
                        edit(Change.keep(), Change.keep(), Change.to(PublicationStatus.DRAFT))))
                .extracting(Subject::revision)
                .containsOnly(2);
    }

    @Test
    void anEditThatChangesNothingIsNone() {
        assertThat(edit(Change.to("Jug"), Change.to("JUG"), Change.keep())).isSameAs(JUG);
    }

    @Test
    void noRequiredFieldCanBeCleared() {
        assertRefused(
                () -> edit(Change.to(null), Change.to(null), Change.to(null)),
                Reason.BLANK,
                Reason.BLANK,
                Reason.BLANK);
    }

    @Test
    void anEditOfAnotherRevisionIsRefused() {
        assertRefused(
                () -> JUG.edit(
                        new SubjectEdit(
                                JUG.id(), Change.to("Vase"), Change.keep(), Change.keep(), 2, ShopIds.Edit.NONE),
                        NOW),
                Reason.CHANGED_MEANWHILE);
    }

    @Test
    void theTimeOfAChangeMovesForwardEvenIfTheClockIsBehind() {
        assertThat(JUG.touch(LATER).updatedAt()).isEqualTo(LATER);
        assertThat(JUG.touch(Instant.EPOCH).updatedAt()).isEqualTo(NOW.plusMillis(1));
    }

    @Test
    void anImportFillsOnlyTheShopIdsThatAreEmpty() {
        var given = new ShopIds.Edit(Change.to("8"), Change.to("http://shop.example/b"), Change.to(List.of("B")));

        assertThat(ShopIds.NONE.gapsFilledBy(given)).isEqualTo(given);
        assertThat(new ShopIds("7", "http://shop.example/a", List.of("A")).gapsFilledBy(given))
                .isEqualTo(ShopIds.Edit.NONE);
    }

    @Test
    void anIdShowsItsKind() {
        Subject article = Subject.create(new NewSubject(SubjectKind.ARTICLE, "News", null, null), NOW);

        assertThat(SubjectId.of(article.id().value())).isEqualTo(article.id());
        assertThat(SubjectId.of(JUG.id().value())).isEqualTo(JUG.id());
    }

    @ParameterizedTest
    @EnumSource
    void eachKindHasAbilitiesOfItsOwn(SubjectKind kind) {
        assertThat(List.of(kind.toRead(), kind.toCreate(), kind.toUpdate(), kind.toDelete()))
                .extracting(Ability::name)
                .containsExactly("READ_" + kind, "CREATE_" + kind, "UPDATE_" + kind, "DELETE_" + kind);
    }

    @Test
    void aNewSubjectIsOfTheKindThatWasAsked() {
        assertThat(JUG.kind()).isEqualTo(SubjectKind.PRODUCT);
        assertThat(JUG.id().value()).matches("product_\\p{XDigit}{30}");
    }

    @Test
    void aMalformedHandleIsRefused() {
        assertRefused(() -> edit(Change.keep(), Change.to("two words"), Change.keep()), Reason.HANDLE_MALFORMED);
    }

    @Test
    void aSetKeepsTheFieldsThatItLeftToVitrine() {
        var set = new ProductSet(Change.to("Jug"), Change.to(null), Change.to(null), ShopIds.Edit.NONE);

        assertThat(JUG.edit(set.asEditOf(JUG.id()), NOW)).isSameAs(JUG);
    }

    @Test
    void aKeyNamesOnlyTheSubjectThatHasIt() {
        assertThat(new SubjectKey(SubjectKey.Type.HANDLE, "JUG").names(JUG)).isTrue();
        assertThat(new SubjectKey(SubjectKey.Type.SKU, "jug").names(JUG)).isFalse();
    }

    @Test
    void titlesSortWhateverTheirCaseOrAccents() {
        assertThat(Stream.of("a", "B", "É", "f")
                        .map(title -> edit(Change.to(title), Change.keep(), Change.keep()))
                        .map(SubjectSort.TITLE.order().key()))
                .isSorted()
                .doesNotHaveDuplicates();
    }

    private static Subject edit(Change<String> title, Change<String> handle, Change<PublicationStatus> status) {
        return JUG.edit(new SubjectEdit(JUG.id(), title, handle, status), NOW);
    }
}
