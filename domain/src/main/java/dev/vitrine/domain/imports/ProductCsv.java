package dev.vitrine.domain.imports;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.vitrine.domain.catalog.Handle;
import dev.vitrine.domain.catalog.NewSubject;
import dev.vitrine.domain.catalog.PublicationStatus;
import dev.vitrine.domain.catalog.SubjectKind;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Gathers rows into products. A product's rows need not be together, as they are not once a file has been sorted. */
public final class ProductCsv {
    private static final Map<String, Boolean> ON_SALE =
            Map.of("active", true, "draft", false, "archived", false, "unlisted", false);
    private static final Pattern BETWEEN_URLS = Pattern.compile("(?<!\\\\),(\\s+|(?=https?://)|$)");

    private final Map<String, Gathered> byHandle = new LinkedHashMap<>();
    private final List<Map.Entry<Double, Gathered>> byId = new ArrayList<>();
    private final Header header;

    public ProductCsv(Header header) {
        this.header = header;
    }

    /** Refuses a row that cannot be read. */
    public void add(Row row) {
        var cells = new Cells(header, row);
        if (header.layout() == Layout.SHOPIFY_PRODUCTS) {
            addShopify(cells);
        } else if (!cells.exact("Type").toLowerCase(Locale.ROOT).contains("variation")) {
            addWooCommerce(cells);
        }
    }

    public List<ProductEntry> entries() {
        var products = new LinkedHashMap<>(byHandle);
        byId.stream()
                .sorted(Map.Entry.comparingByKey())
                .map(Map.Entry::getValue)
                .forEach(product -> products.put(slugOf(product, products.keySet()), product));
        return products.entrySet().stream()
                .filter(product -> !product.getValue().refused)
                .map(product -> product.getValue().toEntry(product.getKey()))
                .toList();
    }

    /** WooCommerce exports no handles. WordPress makes them from names, and numbers later products from 2. */
    private static String slugOf(Gathered product, Set<String> taken) {
        String plain = Handle.fromTitle(requireNonNull(product.title), SubjectKind.PRODUCT)
                .value();
        String slug = plain;
        for (int number = 2; taken.contains(slug); number++) {
            slug = plain + "-" + number;
        }
        return slug;
    }

    private void addShopify(Cells cells) {
        int row = cells.row().number();
        String handle = cells.required("Handle|URL handle");
        Double position = cells.number("Image Position");
        String title = cells.text("Title");
        boolean published = cells.choice("Status", ON_SALE, true) && cells.flag("Published|Published on online store");
        Gathered product = byHandle.computeIfAbsent(
                Handle.parse(handle).map(Handle::value).orElse(handle), any -> new Gathered(row));
        if (title != null && product.title == null) {
            product.describe(title, published);
        }
        product.offer(
                row,
                cells.text("Image Src|Product image URL"),
                cells.text("Image Alt Text"),
                requireNonNullElse(position, (double) Integer.MAX_VALUE));
        product.offer(row, cells.text("Variant Image|Variant image URL"), null, Double.MAX_VALUE);
    }

    /** A row that is refused still keeps its handle from the others, so that mending it moves none of them. */
    private void addWooCommerce(Cells cells) {
        var product = new Gathered(cells.row().number());
        product.title = cells.required("Name");
        product.refused = true;
        byId.add(Map.entry(requireNonNullElse(cells.number("ID"), Double.MAX_VALUE), product));
        Double published = cells.number("Published");
        product.describe(product.title, published != null && published == 1);
        product.refused = false;
        BETWEEN_URLS
                .splitAsStream(requireNonNullElse(cells.text("Images"), ""))
                .filter(url -> !url.isBlank())
                .forEach(url ->
                        product.offer(product.row, url.replace("\\,", ",").strip(), null, 0));
    }

    private static final class Gathered {
        private final List<Map.Entry<Double, ProductEntry.ImageEntry>> images = new ArrayList<>();
        private final int row;
        private @Nullable String title;
        private boolean refused;
        private @Nullable PublicationStatus status;

        Gathered(int row) {
            this.row = row;
        }

        void describe(String name, boolean published) {
            title = name;
            status = published ? PublicationStatus.PUBLISHED : PublicationStatus.DRAFT;
        }

        void offer(int from, @Nullable String url, @Nullable String alt, double position) {
            if (url != null) {
                images.add(Map.entry(position, new ProductEntry.ImageEntry(from, url, alt)));
            }
        }

        ProductEntry toEntry(String handle) {
            var seen = new HashSet<String>();
            return new ProductEntry(
                    row,
                    new NewSubject(SubjectKind.PRODUCT, title, handle, status),
                    images.stream()
                            .sorted(Map.Entry.comparingByKey())
                            .map(Map.Entry::getValue)
                            .filter(image -> seen.add(image.url()))
                            .toList());
        }
    }
}
