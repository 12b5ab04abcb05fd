package dev.vitrine.bootstrap.scenario;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.vitrine.bootstrap.support.Concurrently;
import dev.vitrine.bootstrap.support.Http;
import dev.vitrine.bootstrap.support.Op;
import dev.vitrine.bootstrap.support.Pictures;
import dev.vitrine.bootstrap.support.Source;
import dev.vitrine.bootstrap.support.Via;
import java.net.URLEncoder;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ShopIdsTest extends Scenario {
    private final String name = "n" + UUID.randomUUID();

    @Test
    void racingSetsMakeOneProductWhateverItsExternalIdHolds() {
        String externalId = "gid://shop/Product/" + name + " é%";

        assertThat(Concurrently.run(
                        8,
                        i -> editor.run(Op.PRODUCT_SET, "externalId", externalId, "title", name)
                                .id()))
                .containsOnly(visitor.run(Op.PRODUCTS, "externalIds", List.of(externalId))
                        .ids()
                        .get(0));
        assertThat(visitor.run(Op.PRODUCTS, "search", name).each("/items", "externalId"))
                .containsExactly(externalId);
    }

    @Test
    void setAdoptsAProductByItsHandleOnlyWhileItHasNoExternalId() {
        String handle = visitor.run(Op.PRODUCT, "id", product).text("/handle");

        JsonNode set = editor.run(
                        Op.PRODUCT_SET, "externalId", name, "handle", handle, "skus", List.of(" A ", "A", "B"))
                .ok();
        assertThat(set.get("id").asText() + set.get("skus")).isEqualTo(product + "[\"A\",\"B\"]");
        editor.run(Op.PRODUCT_SET, "externalId", name + 2, "title", "Other", "handle", handle)
                .refused("TAKEN")
                .on("handle");
        editor.run(Op.PRODUCT_CREATE, "title", "Other", "externalId", name)
                .refused("TAKEN")
                .on("externalId");
        editor.run(Op.PRODUCT_UPDATE, "id", product, "url", "javascript:alert(1)")
                .refused("INVALID")
                .on("url");
    }

    @Test
    void aListIsSortedByTitleAcrossPages() {
        List<String> ids = productsWithTitlesEndingIn("b", "É", "a", "ab");

        assertThat(visitor.walk(Op.PRODUCTS, "search", name, "sort", "TITLE", "first", 1))
                .containsExactly(ids.get(2), ids.get(3), ids.get(0), ids.get(1));
    }

    @Test
    void aListIsFilteredByImagesAcrossPages() {
        List<String> ids = productsWithTitlesEndingIn("b", "É", "a", "ab");
        editor.newImage(ids.get(1));

        assertThat(visitor.walk(Op.PRODUCTS, "search", name, "sort", "NEWEST", "first", 2, "hasImages", false))
                .containsExactly(ids.get(3), ids.get(2), ids.get(0));
    }

    @Test
    void theTotalCountsAllPages() {
        productsWithTitlesEndingIn("b", "É", "a", "ab");

        assertThat(visitor.run(Op.PRODUCTS, "search", name, "first", 1, "count", true)
                        .text("/totalCount"))
                .isEqualTo("4");
    }

    @Test
    void aListIsFilteredBySkus() {
        List<String> ids = productsWithTitlesEndingIn("b", "É");

        assertThat(visitor.run(Op.PRODUCTS, "skus", List.of(name + "É", "none")).ids())
                .containsExactly(ids.get(1));
    }

    @Test
    void aCollectionPageGetsAHundredProductsFromAFixedNumberOfQueries() {
        String rows = IntStream.range(0, 100).mapToObj(i -> name + i + ",T").collect(joining("\n"));
        admin.importFile("Handle,Title\n" + rows);
        List<String> handles = IntStream.range(0, 100).mapToObj(i -> name + i).toList();
        String aliases = handles.stream()
                .map(handle -> "%s: product(handle: \"%s\") {id}".formatted(handle.replace("-", ""), handle))
                .collect(joining(" ", "{", "}"));

        assertThat(server.statementsOf(() -> assertThat(visitor.run(Op.PRODUCTS, "handles", handles, "first", 100)
                                .ids())
                        .hasSize(100)))
                .isLessThan(6);
        assertThat(server.statementsOf(
                        () -> assertThat(visitor.http().graphql(aliases).json().findValues("id"))
                                .hasSize(100)))
                .isLessThan(5);
    }

    @Test
    void anImportedVariantsImagesComeFirstForItsSku() {
        String handle = visitor.run(Op.PRODUCT, "id", product).text("/handle");
        try (Source source = Source.of(Pictures.SMALL)) {
            admin.importFile("""
                    Handle,Title,Variant SKU,Image Src,Variant Image
                    %1$s,Mug,%2$s-red,%3$s/all,%3$s/red
                    %1$s,,%2$s-blue,,%3$s/blue
                    """.formatted(handle, name, source.url("")));
        }
        List<String> images = visitor.imagesOf(product, "id");

        JsonNode shown = via == Via.REST
                ? visitor.http()
                        .get("/api/products/" + product + "/images?sku=" + name + "-blue")
                        .json()
                : visitor.http()
                        .graphql("{product(sku: \"%s-red\") {images(sku: \"%s-blue\") {id}}}".formatted(name, name))
                        .json();
        assertThat(shown.findValuesAsText("id")).containsExactly(images.get(2), images.get(0));
    }

    @Test
    void aReviewFindsItsProductByAnImportedSku() {
        String handle = visitor.run(Op.PRODUCT, "id", product).text("/handle");
        admin.importFile("Handle,Title,Variant SKU\n%s,Mug,%s".formatted(handle, name));

        admin.importFile("review_score,review_content,display_name,product_sku\n4,Good,Ada," + name);

        assertThat(totals()).startsWith("1 comment, 1 rating, average 4.0,");
    }

    @Test
    void theFormatAutoFollowsTheAcceptHeader() {
        String url = editor.upload(product, Pictures.SMALL).text("/url");
        Http.Answer modern =
                visitor.http().with("Accept", "image/avif,image/webp,*/*").get(url + "?format=AUTO");

        assertThat(modern.header("Content-Type") + " " + modern.header("Vary")).isEqualTo("image/webp Accept");
        assertThat(visitor.http()
                        .with("Accept", "image/webp;q=0,*/*")
                        .get(url + "?format=AUTO")
                        .header("Content-Type"))
                .matches("image/(jpeg|png)");
    }

    @Test
    void theFitPadKeepsTheWholePicture() {
        String url = editor.upload(product, Pictures.SMALL).text("/url");

        assertThat(Pictures.sizeOf(
                        visitor.http().get(url + "?crop=SQUARE&fit=PAD").bytes()))
                .isEqualTo("40x40");
    }

    @Test
    void anAnonymousReadIsNotSentAgainUntilItChanges() {
        String path = via == Via.REST
                ? "/api/products/" + product
                : "/graphql?query=" + URLEncoder.encode("{product(id: \"" + product + "\") {title}}", UTF_8);
        Http again = visitor.http()
                .with("If-None-Match", "W/" + visitor.http().get(path).header("ETag"));

        assertThat(again.get(path).status()).isEqualTo(304);
        editor.run(Op.PRODUCT_UPDATE, "id", product, "title", name).ok();
        assertThat(again.get(path).text()).contains(name);
        assertThat(editor.http().get(path).header("ETag")).isEmpty();
    }

    /** Each product's SKU has the same ending as its title. */
    private List<String> productsWithTitlesEndingIn(String... endings) {
        return Stream.of(endings)
                .map(end -> editor.run(
                                Op.PRODUCT_CREATE, "title", "Long ".repeat(20) + end, "skus", List.of(name + end))
                        .id())
                .toList();
    }
}
