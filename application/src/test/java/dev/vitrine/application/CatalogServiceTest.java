package dev.vitrine.application;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.application.call.Result;
import dev.vitrine.application.catalog.Catalog;
import dev.vitrine.application.catalog.SubjectQuery;
import dev.vitrine.domain.audit.AuditEntry;
import dev.vitrine.domain.catalog.NewSubject;
import dev.vitrine.domain.catalog.ProductSet;
import dev.vitrine.domain.catalog.ShopIds;
import dev.vitrine.domain.catalog.SubjectEdit;
import dev.vitrine.domain.catalog.SubjectKey;
import dev.vitrine.domain.catalog.SubjectKind;
import dev.vitrine.domain.comment.CommentStatus;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.failure.Refusal;
import dev.vitrine.domain.page.PageRequest;
import dev.vitrine.domain.value.Change;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class CatalogServiceTest extends ServiceTest {
    private static final Set<SubjectKey> JUG = Set.of(new SubjectKey(SubjectKey.Type.HANDLE, "jug"));
    private static final SubjectQuery SEARCH = new SubjectQuery(null, null, null, "JÜG", new PageRequest(1, null));
    private final Catalog catalog = useCases.catalog();

    @Test
    void aHandleFromATitleIsNumberedIfItIsTaken() {
        assertThat(ok(catalog.get(visitor, newProduct("JUG"), ERRORS)).handle().value())
                .isEqualTo("jug-1");
    }

    @Test
    void aGivenHandleMustBeFree() {
        assertRefused(
                catalog.create(editor, new NewSubject(SubjectKind.PRODUCT, "T", "Jug", null), ERRORS),
                Reason.HANDLE_TAKEN);
    }

    @Test
    void anArticleMayHaveAProductsHandle() {
        assertAccepted(catalog.create(editor, new NewSubject(SubjectKind.ARTICLE, "T", "Jug", null), ERRORS));
    }

    @Test
    void anEditCannotTakeAnothersHandle() {
        var edit = new SubjectEdit(newProduct("Cup"), Change.keep(), Change.to("jug"), Change.keep());

        assertRefused(catalog.update(editor, edit, ERRORS), Reason.HANDLE_TAKEN);
    }

    @Test
    void anEditCannotTakeAnothersExternalId() {
        ok(set("1", null));
        var edit = new SubjectEdit(
                product, Change.keep(), Change.keep(), Change.keep(), null, ShopIds.Edit.NONE.withExternalId("1"));

        assertRefused(catalog.update(editor, edit, ERRORS), Reason.EXTERNAL_ID_TAKEN);
    }

    @Test
    void setCreatesOneProductForEachExternalId() {
        assertThat(ok(set("1", null)).created()).isTrue();
        assertThat(ok(set("1", null)).created()).isFalse();
        assertThat(ok(set("2", "new")).created()).isTrue();
    }

    @Test
    void setAdoptsTheProductWithItsHandleIfThatHasNoExternalId() {
        assertThat(ok(set("2", "jug")).created()).isFalse();
        assertThat(current().shopIds().externalId()).isEqualTo("2");
    }

    @Test
    void setDoesNotAdoptAProductWithAnotherExternalId() {
        ok(set("2", "jug"));

        assertRefused(set("4", "jug"), Reason.HANDLE_TAKEN);
    }

    @Test
    void setNeedsAnExternalId() {
        assertRefused(set(" ", null), Reason.BLANK);
    }

    @Test
    void onlyASetThatChangesSomethingIsAudited() {
        ok(set("1", null));
        ok(set("1", null));
        ok(set("2", "jug"));

        assertThat(audited()).containsExactly("productCreate", "productSet", "productSet");
    }

    @Test
    void noPublicReadFindsADraft() {
        newProduct("Jug, tall");
        hideProduct();

        assertRefused(catalog.get(visitor, product, ERRORS), Reason.PRODUCT_DOES_NOT_EXIST);
        assertThat(ok(catalog.findAll(customer, Set.of(product), ERRORS)).size())
                .isZero();
        assertThat(ok(catalog.findByKeys(customer, SubjectKind.PRODUCT, JUG, ERRORS))
                        .size())
                .isZero();
        assertThat(ok(catalog.list(customer, SEARCH, ERRORS)).totalCount()).isOne();
    }

    @Test
    void everyReadOfAnEditorFindsADraft() {
        newProduct("Jug, tall");
        hideProduct();

        assertThat(ok(catalog.findAll(editor, Set.of(product), ERRORS)).size()).isOne();
        assertThat(ok(catalog.findByKeys(editor, SubjectKind.PRODUCT, JUG, ERRORS))
                        .size())
                .isOne();
        assertThat(ok(catalog.list(editor, SEARCH, ERRORS)).totalCount()).isEqualTo(2);
    }

    @Test
    void aMalformedHandleFindsNothing() {
        assertThat(ok(catalog.list(editor, SubjectQuery.byHandle(SubjectKind.PRODUCT, "no such"), ERRORS))
                        .items())
                .isEmpty();
    }

    @Test
    void aDeletedProductTakesItsFilesWithIt() {
        deleteProductWithPictures();

        assertThat(shop.files.blobs).isEmpty();
    }

    @Test
    void aDeletedProductKeepsItsHistory() {
        deleteProductWithPictures();

        assertThat(ok(useCases.auditLog().historyOf(admin, product, PAGE, ERRORS))
                        .items())
                .extracting(AuditEntry::subjectTitle)
                .hasSize(5)
                .containsOnly("Jug");
    }

    @Test
    void structuredDataLeavesOutAPendingReviewEvenForAnAdmin() {
        moderate(CommentStatus.PENDING, ok(write(customer, 1.0)));

        assertThat(structuredData())
                .isEqualTo("{\"@context\":\"https://schema.org\",\"@type\":\"Product\",\"name\":\"Jug\"}");
    }

    @Test
    void structuredDataDescribesAReviewedProduct() {
        ok(set("1", "jug"));
        ok(write(admin, 4.5));

        assertThat(structuredData())
                .contains("\"ratingValue\":4.5", "\"ratingCount\":1", "\"name\":\"Pottery\"", "\"sku\":\"A\"");
    }

    @Test
    void structuredDataCannotEndItsScriptElement() {
        ok(edit(admin, ok(write(admin, 4.5)), "</script><!--\"", 4.5));

        assertThat(structuredData()).contains("\\u003c/script\\u003e").doesNotContain("<");
    }

    private void deleteProductWithPictures() {
        ok(addImage(editor, "40x20"));
        ok(addPhoto(customer, ok(write(customer, 5.0))));
        ok(catalog.delete(editor, product, ERRORS));
    }

    private String structuredData() {
        return ok(useCases.structuredData().of(admin, List.of(current()), ERRORS))
                .get(product);
    }

    private Result<Catalog.SetResult, Refusal> set(String externalId, String handle) {
        return catalog.set(
                editor,
                new ProductSet(
                        Change.to("Jug"),
                        Change.to(handle),
                        Change.to(null),
                        new ShopIds.Edit(Change.to(externalId), Change.keep(), Change.to(List.of("A")))),
                ERRORS);
    }
}
