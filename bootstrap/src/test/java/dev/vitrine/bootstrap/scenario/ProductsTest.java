package dev.vitrine.bootstrap.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.bootstrap.support.Client;
import dev.vitrine.bootstrap.support.Concurrently;
import dev.vitrine.bootstrap.support.Op;
import dev.vitrine.bootstrap.support.Outcome;
import dev.vitrine.domain.access.Role;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProductsTest extends Scenario {
    private final String word = "w" + Long.toHexString(new Random().nextLong());

    @Test
    void aNewProductIsPublishedUnderAHandleFromItsTitle() {
        Outcome created = editor.run(Op.PRODUCT_CREATE, "title", "Crème jug " + word);

        assertThat(created.text("/handle")).isEqualTo("creme-jug-" + word);
        assertThat(created.text("/status")).isEqualTo("PUBLISHED");
        assertThat(created.id()).startsWith("product_");
    }

    @Test
    void aNewTitleKeepsTheHandle() {
        String handle = editor.run(Op.PRODUCT, "id", product).text("/handle");

        assertThat(editor.run(Op.PRODUCT_UPDATE, "id", product, "title", "Jug").text("/handle"))
                .isEqualTo(handle);
    }

    @Test
    void anUpdateShowsInTheOtherApi() {
        String before = editor.run(Op.PRODUCT, "id", product).text("/updatedAt");

        Outcome updated = editor.run(Op.PRODUCT_UPDATE, "id", product, "title", "Jug");

        assertThat(updated.text("/updatedAt")).isGreaterThan(before);
        assertThat(visitor.otherApi().run(Op.PRODUCT, "id", product).text("/title"))
                .isEqualTo("Jug");
    }

    @Test
    void aDeletedProductDoesNotExist() {
        editor.run(Op.PRODUCT_DELETE, "id", product).ok();

        editor.run(Op.PRODUCT, "id", product).refused("PRODUCT_DOES_NOT_EXIST");
        editor.run(Op.PRODUCT_DELETE, "id", product).refused("PRODUCT_DOES_NOT_EXIST");
    }

    @Test
    void aGivenHandleMustBeFreeAmongProducts() {
        editor.run(Op.PRODUCT_CREATE, "title", word).ok();

        editor.run(Op.PRODUCT_CREATE, "title", "Other", "handle", word.toUpperCase(Locale.ROOT))
                .refused("TAKEN")
                .on("handle");
        editor.run(Op.PRODUCT_UPDATE, "id", product, "handle", word).refused("TAKEN");
        editor.run(Op.ARTICLE_CREATE, "title", "An article may share it", "handle", word)
                .ok();
    }

    @Test
    void aDerivedHandleIsNumberedHoweverManyRequestsRace() {
        editor.run(Op.PRODUCT_CREATE, "title", word).ok();

        assertThat(Concurrently.run(
                        8, i -> editor.run(Op.PRODUCT_CREATE, "title", word).text("/handle")))
                .doesNotHaveDuplicates()
                .contains(word + "-1", word + "-8");
    }

    @Test
    void inputErrorsComeTogether() {
        editor.run(Op.PRODUCT_CREATE, "title", " ", "handle", "no spaces")
                .refused("BLANK", "INVALID")
                .on("title", "handle");
        editor.run(Op.PRODUCT_UPDATE, "id", product, "title", "x".repeat(256), "status", null)
                .refused("TOO_LONG", "BLANK")
                .saying("255");
    }

    @Test
    void aNulCharacterIsRefusedInText() {
        editor.run(Op.PRODUCT_CREATE, "title", "a\0b").refused("INVALID").on("title");
        visitor.run(Op.PRODUCTS, "search", "a\0b").refused("INVALID").on("search");
    }

    @Test
    void anIdWithANulCharacterFindsNothing() {
        editor.run(Op.PRODUCT_REORDER_IMAGES, "productId", product, "imageIds", List.of("image_\0"))
                .refused("IMAGE_DOES_NOT_EXIST");
    }

    @Test
    void anIdThatIsMalformedOrOfAnotherTypeDoesNotExist() {
        String article = editor.run(Op.ARTICLE_CREATE, "title", word).id();

        for (String id : List.of("nonsense", article, product + "0")) {
            editor.run(Op.PRODUCT, "id", id).refused("PRODUCT_DOES_NOT_EXIST");
            editor.run(Op.PRODUCT_UPDATE, "id", id, "title", "x").refused("PRODUCT_DOES_NOT_EXIST");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"CREME", "strasse crème", "ΩΜΈΓΑΣ"})
    void aSearchFindsWordsHoweverTheyAreTyped(String search) {
        String cream = creamBesideAPlainProduct();

        assertThat(visitor.run(Op.PRODUCTS, "search", search + " " + word).ids())
                .containsExactly(cream);
    }

    @Test
    void aSearchTakesWildcardsLiterally() {
        String cream = creamBesideAPlainProduct();

        assertThat(visitor.run(Op.PRODUCTS, "search", "100% " + word).ids()).containsExactly(cream);
        assertThat(visitor.run(Op.PRODUCTS, "search", word + " _").ids()).isEmpty();
    }

    @Test
    void aProductWithManyCommentsIsGoneBeforeItsRowsAre() {
        String handle = visitor.run(Op.PRODUCT, "id", product).text("/handle");
        admin.importFile("product_handle,rating,body,author\n" + (handle + ",5,Good,Ada\n").repeat(1100));
        String newest = visitor.run(Op.PRODUCT_COMMENTS, "id", product).ids().get(0);

        editor.run(Op.PRODUCT_DELETE, "id", product).ok();

        admin.run(Op.COMMENT, "id", newest).refused("COMMENT_DOES_NOT_EXIST");
        assertThat(admin.run(Op.COMMENTS, "subjectId", product).ids()).isEmpty();
        editor.run(Op.PRODUCT_CREATE, "title", "Again", "handle", handle).ok();
        Concurrently.await(
                "its row is gone",
                () -> server.database()
                        .read(sql -> sql.select("SELECT id FROM subject WHERE id = ?", product)
                                .mapTo(String.class)
                                .list()
                                .isEmpty()));
    }

    @Test
    void aDraftIsHiddenFromThePublicEveryWay() {
        String image = editor.newImage(product);
        editor.run(Op.PRODUCT_UPDATE, "id", product, "title", word, "handle", word, "status", "DRAFT")
                .ok();

        for (Client outsider : List.of(visitor, server.someone(via, Role.CUSTOMER))) {
            outsider.run(Op.PRODUCT, "id", product).refused("PRODUCT_DOES_NOT_EXIST");
            outsider.run(Op.IMAGE, "id", image).refused("IMAGE_DOES_NOT_EXIST");
            assertThat(outsider.walk(Op.PRODUCTS, "first", 100)).doesNotContain(product);
            assertThat(outsider.run(Op.PRODUCTS, "search", word).ids()).isEmpty();
            assertThat(outsider.run(Op.PRODUCTS, "status", "DRAFT").ids()).isEmpty();
            assertThat(outsider.http()
                            .get("/api/products?handle=" + word)
                            .json()
                            .get("items"))
                    .isEmpty();
            assertThat(outsider.http()
                            .get("/api/products/" + product + "/images")
                            .status())
                    .isEqualTo(404);
            assertThat(outsider.http()
                            .graphql("{product(handle: \"%s\") {id} node(id: \"%s\") {id}}".formatted(word, product))
                            .text())
                    .contains("\"product\":null,\"node\":null");
        }
        assertThat(server.someone(via, Role.MODERATOR)
                        .run(Op.PRODUCTS, "search", word)
                        .ids())
                .containsExactly(product);
        assertThat(editor.http()
                        .graphql("{product(handle: \"%s\") {id}}".formatted(word))
                        .at("/data/product/id"))
                .isEqualTo(product);
    }

    @Test
    void withOneMoreThanAPageHoldsAnotherPageFollows() {
        List<String> ids = IntStream.range(0, 21)
                .mapToObj(i ->
                        editor.run(Op.PRODUCT_CREATE, "title", word + " " + i).id())
                .toList();

        Outcome first = visitor.run(Op.PRODUCTS, "search", word);
        Outcome second = visitor.otherApi().run(Op.PRODUCTS, "search", word, "after", first.text("/nextCursor"));

        assertThat(first.ids()).isEqualTo(ids.subList(0, 20));
        assertThat(second.ids()).containsExactly(ids.get(20));
        assertThat(second.ok().get("nextCursor").isNull()).isTrue();
        visitor.run(Op.PRODUCTS, "first", 101, "after", "junk")
                .refused("INVALID", "INVALID")
                .on("first", "after");
    }

    @Test
    void onlyTheMessageFollowsAcceptLanguage() {
        Map.of(
                        "de-AT,en;q=0.5",
                        "darf nicht leer",
                        "es",
                        "vacío",
                        "it, fr;q=0.3",
                        "être vide",
                        "ja-JP",
                        "必須",
                        "pt",
                        "cannot be blank",
                        ";;-",
                        "cannot be blank")
                .forEach((header, words) -> editor.with("Accept-Language", header)
                        .run(Op.PRODUCT_CREATE, "title", "")
                        .refused("BLANK")
                        .saying(words));
    }

    @Test
    void aRepeatedPublicReadNeverShowsWhatIsStaleOrWhatStaffWereJustShown() {
        for (int turn = 0; turn < 20; turn++) {
            boolean draft = turn % 2 == 1;
            editor.run(
                            Op.PRODUCT_UPDATE,
                            "id",
                            product,
                            "title",
                            "Turn " + turn,
                            "status",
                            draft ? "DRAFT" : "PUBLISHED")
                    .ok();
            editor.run(Op.PRODUCT, "id", product).ok();

            for (int again = 0; again < 2; again++) {
                Outcome seen = visitor.run(Op.PRODUCT, "id", product);
                assertThat(draft ? seen.code() : seen.text("/title"))
                        .isEqualTo(draft ? "PRODUCT_DOES_NOT_EXIST" : "Turn " + turn);
            }
        }
    }

    private String creamBesideAPlainProduct() {
        String cream = editor.run(Op.PRODUCT_CREATE, "title", word + " Crème 100% STRAßE Ωμέγας")
                .id();
        editor.run(Op.PRODUCT_CREATE, "title", word + " plain 1000").ok();
        return cream;
    }
}
