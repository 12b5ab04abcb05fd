package dev.vitrine.application;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.application.call.Result;
import dev.vitrine.application.catalog.Catalog;
import dev.vitrine.application.catalog.SubjectQuery;
import dev.vitrine.application.comment.NewComment;
import dev.vitrine.domain.audit.AuditEntry;
import dev.vitrine.domain.catalog.NewSubject;
import dev.vitrine.domain.catalog.ProductId;
import dev.vitrine.domain.catalog.ProductSet;
import dev.vitrine.domain.catalog.ShopIds;
import dev.vitrine.domain.catalog.SubjectEdit;
import dev.vitrine.domain.catalog.SubjectKey;
import dev.vitrine.domain.catalog.SubjectKind;
import dev.vitrine.domain.comment.CommentStatus;
import dev.vitrine.domain.comment.RemarkEdit;
import dev.vitrine.domain.failure.Refusal;
import dev.vitrine.domain.page.PageRequest;
import dev.vitrine.domain.value.Change;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CatalogServiceTest extends ServiceTest {
    @Test
    void aHandleFromATitleIsNumberedAndAGivenOneMustBeFree() {
        ProductId second = newProduct("JUG");

        assertThat(ok(useCases.catalog().get(visitor, second, ERRORS)).handle().value())
                .isEqualTo("jug-1");
        assertThat(outcome(useCases.catalog()
                        .create(editor, new NewSubject(SubjectKind.PRODUCT, "T", "Jug", null), ERRORS)))
                .isEqualTo("HANDLE_TAKEN");
        assertThat(outcome(useCases.catalog()
                        .create(editor, new NewSubject(SubjectKind.ARTICLE, "T", "Jug", null), ERRORS)))
                .isEqualTo("OK");
        assertThat(outcome(useCases.catalog()
                        .update(
                                editor,
                                new SubjectEdit(second, Change.keep(), Change.to("jug"), Change.keep()),
                                ERRORS)))
                .isEqualTo("HANDLE_TAKEN");
    }

    @Test
    void setCreatesThenUpdatesAndAdoptsOnlyAProductWithNoExternalId() {
        assertThat(Stream.of(set("1", null), set("1", null), set("2", "jug"), set("3", "new"))
                        .map(result -> ok(result).created()))
                .containsExactly(true, false, false, true);
        assertThat(current().shopIds().externalId()).isEqualTo("2");
        assertThat(Stream.of(set("4", "jug"), set(" ", null)).map(ServiceTest::outcome))
                .containsExactly("HANDLE_TAKEN", "BLANK");
        assertThat(outcome(useCases.catalog()
                        .update(
                                editor,
                                new SubjectEdit(
                                        product,
                                        Change.keep(),
                                        Change.keep(),
                                        Change.keep(),
                                        null,
                                        ShopIds.Edit.NONE.withExternalId("1")),
                                ERRORS)))
                .isEqualTo("EXTERNAL_ID_TAKEN");
        assertThat(audited()).containsExactly("productCreate", "productSet", "productSet", "productSet");
    }

    @Test
    void aDraftIsMissingForThePublicInEveryKindOfRead() {
        newProduct("Jug, tall");
        hideProduct();
        var key = new SubjectKey(SubjectKey.Type.HANDLE, "jug");
        var query = new SubjectQuery(null, null, null, "JÜG", new PageRequest(1, null));

        assertThat(outcome(useCases.catalog().get(visitor, product, ERRORS))).isEqualTo("PRODUCT_DOES_NOT_EXIST");
        assertThat(Stream.of(customer, editor)
                        .map(caller -> ok(useCases.catalog().findAll(caller, Set.of(product), ERRORS))
                                        .size() + " "
                                + ok(useCases.catalog().findByKeys(caller, SubjectKind.PRODUCT, Set.of(key), ERRORS))
                                        .size()
                                + " "
                                + ok(useCases.catalog().list(caller, query, ERRORS))
                                        .totalCount()))
                .containsExactly("0 0 1", "1 1 2");
        assertThat(ok(useCases.catalog().list(editor, SubjectQuery.byHandle(SubjectKind.PRODUCT, "no such"), ERRORS))
                        .items())
                .isEmpty();
    }

    @Test
    void deletingAProductTakesItsFilesAndKeepsItsHistory() {
        ok(addImage(editor, "40x20"));
        ok(addPhoto(customer, ok(write(customer, 5.0))));

        ok(useCases.catalog().delete(editor, product, ERRORS));

        assertThat(shop.files.blobs).isEmpty();
        assertThat(ok(useCases.auditLog().historyOf(admin, product, PAGE, ERRORS))
                        .items())
                .extracting(AuditEntry::subjectTitle)
                .hasSize(5)
                .containsOnly("Jug");
    }

    @Test
    void structuredDataIsPublicHasNoRatingUntilThereIsOneAndCannotEndAScript() {
        Supplier<String> json = () -> ok(useCases.structuredData().of(admin, List.of(current()), ERRORS))
                .get(product);
        moderate(CommentStatus.PENDING, ok(write(customer, 1.0)));
        assertThat(json.get())
                .isEqualTo("{\"@context\":\"https://schema.org\",\"@type\":\"Product\",\"name\":\"Jug\"}");

        ok(set("1", "jug"));
        ok(useCases.comments()
                .create(admin, new NewComment(product, null, RemarkEdit.of(null, "</script><!--\"", 4.5)), ERRORS));
        assertThat(json.get())
                .contains(
                        "\"ratingValue\":4.5",
                        "\"ratingCount\":1",
                        "\"name\":\"Pottery\"",
                        "\"sku\":\"A\"",
                        "\\u003c/script\\u003e")
                .doesNotContain("<");
    }

    private Result<Catalog.SetResult, Refusal> set(String externalId, String handle) {
        return useCases.catalog()
                .set(
                        editor,
                        new ProductSet(
                                Change.to("Jug"),
                                Change.to(handle),
                                Change.to(null),
                                new ShopIds.Edit(Change.to(externalId), Change.keep(), Change.to(List.of("A")))),
                        ERRORS);
    }
}
