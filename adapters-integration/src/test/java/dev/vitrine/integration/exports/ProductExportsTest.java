package dev.vitrine.integration.exports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.vitrine.domain.catalog.NewSubject;
import dev.vitrine.domain.imports.ProductEntry;
import java.nio.file.Path;
import java.util.List;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProductExportsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            Pot &amp; Pan           | Pot & Pan           | pot-pan
            Biały żółw              | Biały żółw          | bialy-zolw
            Trek™ Flask 0,5 l       | Trek™ Flask 0,5 l   | trek-flask-05-l
            Jug 1.5 l / 2×3 – 50%   | Jug 1.5 l / 2×3 – 50% | jug-1-5-l-2x3-50
            Kid&#039;s <b>cup</b>   | Kid's <b>cup</b>    | kids-cup
            Чайный ёж Καφές がっこう | Чайный ёж Καφές がっこう | чайный-ёж-καφές-がっこう
            &#99999999; ?!          | &#99999999; ?!      | 7
            """)
    void aWooCommerceNameIsUnescapedAndGetsTheSlugOfWordPress(String name, String title, String slug) {
        NewSubject product = ReadExport.of("ID,Type,Name,Published,Images\n7,simple,\"" + name + "\",1,\n", folder)
                .products()
                .get(0)
                .product();

        assertThat(List.of(product.title(), product.handle())).containsExactly(title, slug);
    }

    @Test
    void variationsGiveTheirImagesToAParentNamedBySkuOrIdWhereverItStands() {
        ReadExport export = ReadExport.of("""
                ID,Type,SKU,Name,Published,Images,Parent,Price
                5,variation,cap-r,Cap - Red,1,http://s/red,cap,3
                4,variable,cap,Cap,1,http://s/cap,,
                6,variation,cap-b,Cap - Blue,1,"http://s/blue, http://s/cap",id:4,
                7,variation,hat-b,Hat - Blue,1,http://s/hat,id:99,
                """, folder);

        assertThat(export.products())
                .singleElement()
                .extracting(ProductEntry::images, InstanceOfAssertFactories.list(ProductEntry.ImageEntry.class))
                .extracting(ProductEntry.ImageEntry::url)
                .containsExactly("http://s/cap", "http://s/red", "http://s/blue");
        assertThat(export.notes()).containsExactly("5 ORPHANED_VARIATIONS");
        assertThat(export.ignoredColumns()).containsExactly("Price");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Kimlik,Tür,Stok kodu (SKU),İsim,Yayımlanmış,Görseller | HEADER_FOREIGN
            ID,Tür,SKU,İsim,Yayımlanmış,Görseller                 | HEADER_FOREIGN
            ID,Type,Nom,Publié,Images                             | WOOCOMMERCE_PRODUCTS
            handle,title,stars,text                               | HEADER_NOT_OF_PRODUCTS
            handle,title,review_rating,review_body,customer_name  | HEADER_NOT_OF_PRODUCTS
            handle,title,body,score,name,date                     | HEADER_NOT_OF_PRODUCTS
            Handle,Title,Body HTML,Published,Template Suffix      | HEADER_NOT_OF_PRODUCTS
            Handle,Title,SKU,Location,On hand                     | HEADER_NOT_OF_PRODUCTS
            """)
    void aHeaderThatIsNoFirmEvidenceIsRefusedWithAdviceThatFits(String header, String advice) {
        assertThatThrownBy(() -> ReadExport.of(header + "\n", folder))
                .hasMessageContaining(advice)
                .hasMessageNotContaining("VITRINE");
    }

    @ParameterizedTest
    @CsvSource({"16385, ''", "2000000, ''", "2000000, 'Handle,Title\n'"})
    void aRowWithMoreColumnsThanASpreadsheetIsRefusedWithTheLimit(int columns, String above) {
        assertThatThrownBy(() -> ReadExport.of(above + "a,".repeat(columns), folder))
                .hasMessageContainingAll("TOO_MANY_COLUMNS", "16384");
    }

    @Test
    void aMetafieldOfRatingsDoesNotMakeItAnExportOfReviews() {
        assertThat(ReadExport.of("Handle,Title,Variant SKU,Product rating count\njug,Jug,J-1,7\n", folder)
                        .products())
                .hasSize(1);
    }

    @Test
    void aBadSkuIsLeftOutOfItsProduct() {
        ReadExport export = ReadExport.of("Handle,Title,Variant SKU\njug,Jug," + "s".repeat(256) + "\n", folder);

        assertThat(export.products()).hasSize(1);
        assertThat(export.notes()).containsExactly("2 SKUS");
    }
}
