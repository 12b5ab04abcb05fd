package dev.vitrine.integration.exports;

import static java.util.Objects.requireNonNullElse;

import dev.vitrine.application.spi.ExportFile;
import dev.vitrine.domain.catalog.Handle;
import dev.vitrine.domain.imports.ProductEntry;
import dev.vitrine.integration.csv.Cells;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Shopify's export of products: a row for each image or variant, with the title on the first. */
final class ShopifyProductCsv {
    private static final Map<String, Boolean> ON_SALE =
            Map.of("active", true, "draft", false, "archived", false, "unlisted", false);

    private final Map<String, ProductRows> byHandle = new LinkedHashMap<>();

    void add(Cells cells) {
        int row = cells.row().number();
        String handle = cells.required("Handle|URL handle");
        Double position = cells.number("Image Position");
        String title = cells.text("Title");
        boolean published =
                cells.choice("Status", ON_SALE, true) && cells.yesUnlessDenied("Published|Published on online store");
        ProductRows product = byHandle.computeIfAbsent(
                Handle.parse(handle).map(Handle::value).orElse(handle), any -> new ProductRows(row));
        if (title != null) {
            product.describe(title, published);
        }
        product.addImage(
                row,
                cells.text("Image Src|Product image URL"),
                cells.text("Image Alt Text"),
                requireNonNullElse(position, ProductRows.UNPLACED));
        String variantImage = cells.text("Variant Image|Variant image URL");
        product.addImage(row, variantImage, null, ProductRows.OF_A_VARIANT);
        product.addSku(
                cells.text("Variant SKU|SKU"), Stream.ofNullable(variantImage).toList());
        product.identify(cells.text("ID|Product ID"), cells.text(ProductRows.PAGE_URL));
    }

    List<ProductEntry> entries(ExportFile.Listener listener) {
        return byHandle.entrySet().stream()
                .map(product -> product.getValue().toEntry(product.getKey(), false, null, listener))
                .toList();
    }
}
