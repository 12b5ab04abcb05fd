package dev.vitrine.integration.exports;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNullElse;

import dev.vitrine.application.spi.ExportFile;
import dev.vitrine.domain.imports.Omission;
import dev.vitrine.domain.imports.ProductEntry;
import dev.vitrine.integration.csv.Cells;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** WooCommerce's export of products: a row for each product or variation, and no handles. */
final class WooCommerceProductCsv {
    private static final Pattern BETWEEN_URLS = Pattern.compile("(?<!\\\\),(\\s+|(?=https?://)|$)");

    private final List<Product> products = new ArrayList<>();
    private final List<Variation> variations = new ArrayList<>();

    /** A variation names its parent by SKU, or as {@code id:12}. */
    private final Map<String, ProductRows> parents = new HashMap<>();

    void add(Cells cells) {
        int row = cells.row().number();
        List<String> urls = BETWEEN_URLS
                .splitAsStream(requireNonNullElse(cells.text("Images"), ""))
                .filter(url -> !url.isBlank())
                .map(url -> url.replace("\\,", ",").strip())
                .toList();
        if (cells.exact("Type").toLowerCase(Locale.ROOT).contains("variation")) {
            variations.add(new Variation(row, requireNonNullElse(cells.text("Parent"), ""), cells.text("SKU"), urls));
            return;
        }
        String name = cells.required("Name");
        Double id = cells.number("ID");
        var rows = new ProductRows(row);
        // Reserve the handle even if the row is refused below, so that fixing the row changes no other handle.
        products.add(new Product(requireNonNullElse(id, Double.MAX_VALUE), name, rows));
        Double published = cells.number("Published");
        rows.describe(Html.unescape(name), published != null && published == 1);
        urls.forEach(url -> rows.addImage(row, url, null, 0));
        rows.identify(id == null ? null : String.valueOf(id.longValue()), cells.text(ProductRows.PAGE_URL));
        rows.addSku(cells.text("SKU"), List.of());
        Optional.ofNullable(id).ifPresent(number -> parents.put("id:" + number.longValue(), rows));
        Optional.ofNullable(cells.text("SKU")).ifPresent(sku -> parents.put(sku, rows));
    }

    List<ProductEntry> entries(ExportFile.Listener listener) {
        for (Variation variation : variations) {
            ProductRows parent = parents.get(variation.parent());
            if (parent == null) {
                listener.omitted(
                        variation.row(),
                        Omission.ORPHANED_VARIATIONS,
                        variation.urls().size());
            } else {
                variation.urls().forEach(url -> parent.addImage(variation.row(), url, null, ProductRows.OF_A_VARIANT));
                parent.addSku(variation.sku(), variation.urls());
            }
        }
        var slugs = new HashSet<String>();
        var formerSlugs = new HashSet<String>();
        var entries = new ArrayList<ProductEntry>();
        for (Product product : products.stream().sorted(comparing(Product::id)).toList()) {
            String slug = numbered(WordPressSlugs.of(product.name(), product.id()), slugs);
            String former = numbered(WordPressSlugs.ofFirstRelease(product.name()), formerSlugs);
            if (product.rows().isDescribed()) {
                entries.add(product.rows()
                        .toEntry(
                                slug,
                                true,
                                former.equals(slug) ? null : new ProductEntry.FormerName(former, product.name()),
                                listener));
            }
        }
        return entries;
    }

    /** WordPress numbers later products of the same name from 2. */
    private static String numbered(String plain, Set<String> taken) {
        String slug = plain;
        for (int number = 2; !taken.add(slug); number++) {
            slug = plain + "-" + number;
        }
        return slug;
    }

    private record Product(double id, String name, ProductRows rows) {}

    private record Variation(
            int row, String parent, @Nullable String sku, List<String> urls) {}
}
