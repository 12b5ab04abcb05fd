package dev.vitrine.integration.exports;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.domain.catalog.PublicationStatus;
import dev.vitrine.domain.imports.ProductEntry;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** How the rows of an export of products become products. */
class ProductRowsTest {
    private static final String SHOPIFY = """
            Title,URL handle,Description,Published on online store,Status,Product image URL,Image position,Image alt text,Variant image URL
            Apron,apron,"Linen, washed",TRUE,active,http://s/3,3,three,http://s/1
            ,apron,,,,http://s/1,1,one,
            Jug,jug,,FALSE,draft,,1,,
            ,apron,,,,http://s/2,2,two,
            """;
    private static final String WOOCOMMERCE = """
            ID,Type,Name,Published,Images,Position
            1,variable,Oak board,1,"http://s/a, http://s/b\\,c, http://s/d",0
            2,"variation, virtual",Oak board - L,1,http://s/e,1
            3,simple,'+1 wrap,-1,,0
            4,simple,Oak board,0,http://s/x,0
            """;

    @TempDir
    Path folder;

    @Test
    void shopifysImagesAreOrderedByPositionWhereverTheirRowsStand() {
        assertThat(products(SHOPIFY).get(0).images())
                .map(ProductEntry.ImageEntry::alt)
                .containsExactly("one", "two", "three");
    }

    @Test
    void aShopifyDraftIsADraft() {
        assertThat(products(SHOPIFY))
                .map(entry -> entry.product().status())
                .containsExactly(PublicationStatus.PUBLISHED, PublicationStatus.DRAFT);
    }

    @Test
    void wooCommerceProductsOfOneNameGetNumberedHandles() {
        assertThat(products(WOOCOMMERCE))
                .map(entry -> entry.product().handle())
                .containsExactly("oak-board", "1-wrap", "oak-board-2");
    }

    @Test
    void theApostropheThatDisarmsAFormulaIsRemoved() {
        assertThat(products(WOOCOMMERCE).get(1).product().title()).isEqualTo("+1 wrap");
    }

    @Test
    void wooCommercesImagesAreSplitAtCommasThatAreNotEscaped() {
        assertThat(products(WOOCOMMERCE).get(0).images())
                .map(ProductEntry.ImageEntry::url)
                .containsExactly("http://s/a", "http://s/b,c", "http://s/d");
    }

    private List<ProductEntry> products(String csv) {
        return ReadExport.of(csv, folder).products();
    }
}
