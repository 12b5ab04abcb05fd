package dev.vitrine.application.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.vitrine.application.spi.SubjectRepository;
import dev.vitrine.domain.catalog.Handle;
import dev.vitrine.domain.catalog.NewSubject;
import dev.vitrine.domain.catalog.PublicationStatus;
import dev.vitrine.domain.catalog.ShopIds;
import dev.vitrine.domain.catalog.Subject;
import dev.vitrine.domain.catalog.SubjectEdit;
import dev.vitrine.domain.catalog.SubjectKey;
import dev.vitrine.domain.catalog.SubjectKind;
import dev.vitrine.domain.catalog.SubjectSort;
import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.comment.CommentStatus;
import dev.vitrine.domain.comment.Photo;
import dev.vitrine.domain.image.Image;
import dev.vitrine.domain.policy.Scope;
import dev.vitrine.domain.rating.Rating;
import dev.vitrine.domain.rating.Tally;
import dev.vitrine.domain.value.Change;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

abstract class SubjectRepositoryContract extends PortContract {
    private static final ShopIds.Edit SHOP_IDS =
            new ShopIds.Edit(Change.to("7"), Change.keep(), Change.to(List.of("S-1", "S-2")));

    @Test
    void lockingGivesTheSubject() {
        Subject jug = insertProduct("Jug");

        assertThat(inTransaction(() -> ports.subjects().lock(jug.id()))).contains(jug);
    }

    @Test
    void aProductIsFoundByEachOfItsKeys() {
        Subject before = insertProduct("Jug");
        Subject after = edited(before, Change.keep(), SHOP_IDS);
        write(() -> ports.subjects().update(before, after));

        assertThat(find(SubjectKey.Type.SKU, "S-2")).contains(after);
        assertThat(find(SubjectKey.Type.EXTERNAL_ID, "7")).contains(after);
        assertThat(find(SubjectKey.Type.HANDLE, "JUG")).contains(after);
    }

    @Test
    void aSharedSkuNamesTheOldestProduct() {
        var sku = new ShopIds.Edit(Change.keep(), Change.keep(), Change.to(List.of("S-1")));
        Subject oldest = insert(edited(newProduct("Vase"), Change.keep(), sku));
        insert(edited(newProduct("Jug"), Change.keep(), sku));

        assertThat(find(SubjectKey.Type.SKU, "S-1")).contains(oldest);
    }

    @Test
    void aTakenHandleLeavesTheTransactionUsable() {
        insertProduct("Jug");
        write(() -> {
            assertThat(ports.subjects().insert(newProduct("Jug"))).isFalse();
            assertThat(ports.subjects().insert(newProduct("Vase"))).isTrue();
        });

        assertThat(find(SubjectKey.Type.HANDLE, "vase")).isPresent();
    }

    @Test
    void aTakenExternalIdIsRefused() {
        insert(edited(newProduct("Jug"), Change.keep(), SHOP_IDS));

        assertThat(inTransaction(() -> ports.subjects().insert(edited(newProduct("Vase"), Change.keep(), SHOP_IDS))))
                .isFalse();
    }

    @Test
    void anUpdateToATakenHandleIsRefused() {
        insertProduct("Jug");
        Subject vase = insertProduct("Vase");

        assertThatThrownBy(() -> write(() -> {
                    assertThat(ports.subjects().update(vase, edited(vase, Change.to("jug"), ShopIds.Edit.NONE)))
                            .isFalse();
                    throw new IllegalStateException("Roll back, as the port demands");
                }))
                .isInstanceOf(IllegalStateException.class);
    }

    @Test
    void anArticleMayHaveAProductsHandle() {
        Subject product = insertProduct("Jug");
        Subject article = insert(Subject.create(new NewSubject(SubjectKind.ARTICLE, "Jug", null, null), NOW));

        assertThat(find(SubjectKey.Type.HANDLE, "jug")).contains(product);
        assertThat(ports.subjects().find(SubjectKind.ARTICLE, new SubjectKey(SubjectKey.Type.HANDLE, "jug")))
                .contains(article);
    }

    @Test
    void aHandlePrefixHasNoWildcards() {
        Stream.of("a_b", "a_b-1", "axb")
                .forEach(handle -> insert(newProduct("Jug").withHandle(new Handle(handle))));

        assertThat(ports.subjects().handlesStartingWith(SubjectKind.PRODUCT, new Handle("a_b")))
                .extracting(Handle::value)
                .containsExactlyInAnyOrder("a_b", "a_b-1");
    }

    @Test
    void titlesSortWhateverTheirCaseOrAccents() {
        Stream.of("b", "É", "a b", "a").forEach(this::insertProduct);

        assertThat(listed(filter(ALL, false), SubjectSort.TITLE))
                .extracting(Subject::title)
                .containsExactly("a", "a b", "b", "É");
    }

    @Test
    void subjectsSortByAgeEitherWay() {
        Subject first = insertProduct("Vase");
        Subject second = insertProduct("Jug");

        assertThat(listed(filter(ALL, null), SubjectSort.OLDEST)).containsExactly(first, second);
        assertThat(listed(filter(ALL, null), SubjectSort.NEWEST)).containsExactly(second, first);
    }

    @Test
    void thePublicListHasNoDraft() {
        insert(Subject.create(new NewSubject(SubjectKind.PRODUCT, "Draft", null, PublicationStatus.DRAFT), NOW));
        Subject jug = insertProduct("Jug");

        assertThat(listed(filter(Scope.PUBLIC, null), SubjectSort.OLDEST)).containsExactly(jug);
    }

    @Test
    void aListCanBeNarrowedToProductsWithImages() {
        insertProduct("Vase");
        Subject jug = addImages(insertProduct("Jug"), 1).product();

        assertThat(listed(filter(ALL, true), SubjectSort.OLDEST)).containsExactly(jug);
    }

    @Test
    void aSearchLooksInSkus() {
        insertProduct("Vase");
        insert(edited(newProduct("Jug"), Change.keep(), SHOP_IDS));

        assertThat(ports.subjects()
                        .count(new SubjectRepository.Filter(ALL, null, null, List.of(), null, List.of("s-1"))))
                .isOne();
    }

    @Test
    void changesToTheTallyAddUp() {
        Subject jug = insertProduct("Jug");
        write(() -> ports.subjects().addToTally(jug.id(), Tally.ofOne(new Rating(9))));
        write(() -> ports.subjects().addToTally(jug.id(), Tally.ofOne(new Rating(2))));

        assertThat(ports.subjects().find(jug.id()).map(Subject::tally))
                .contains(new Tally(2, 11, List.of(1, 0, 0, 0, 1)));
    }

    @Test
    void deletingASubjectGivesTheKeysOfItsPictures() {
        Subject jug = insertProduct("Jug");
        Photo photo = newPhoto(CommentStatus.PENDING);
        addPhoto(insertComment(jug, "ada", null), photo);
        Image image = addImages(jug, 1).images().get(0);

        SubjectRepository.Removal removal = inTransaction(() -> ports.subjects().deleteSome(jug.id()));

        assertThat(removal.pictures())
                .containsExactlyInAnyOrder(image.key(), photo.stored().key());
        assertThat(removal.finished()).isTrue();
    }

    @Test
    void aDeletedSubjectTakesItsCommentsWithIt() {
        Comment comment = insertComment();
        write(() -> ports.subjects().deleteSome(comment.subject().id()));

        assertThat(ports.subjects().find(comment.subject().id())).isEmpty();
        assertThat(ports.comments().find(comment.id())).isEmpty();
    }

    private Optional<Subject> find(SubjectKey.Type type, String value) {
        return ports.subjects().find(SubjectKind.PRODUCT, new SubjectKey(type, value));
    }

    private List<Subject> listed(SubjectRepository.Filter filter, SubjectSort sort) {
        return allPages(sort.order(), window -> ports.subjects().list(filter, sort, window));
    }

    private static SubjectRepository.Filter filter(Scope scope, Boolean hasImages) {
        return new SubjectRepository.Filter(scope, SubjectKind.PRODUCT, null, List.of(), hasImages, List.of());
    }

    private static Subject edited(Subject subject, Change<String> handle, ShopIds.Edit shopIds) {
        return subject.edit(new SubjectEdit(subject.id(), Change.keep(), handle, Change.keep(), null, shopIds), NOW);
    }
}
