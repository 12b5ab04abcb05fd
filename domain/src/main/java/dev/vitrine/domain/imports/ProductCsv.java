package dev.vitrine.domain.imports;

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
    private final Set<Handle> derived = new HashSet<>();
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
        return byHandle.entrySet().stream()
                .map(product -> product.getValue().toEntry(product.getKey()))
                .toList();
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

    /** The export has no handles. WordPress makes its own from the name, and numbers those that repeat. */
    private void addWooCommerce(Cells cells) {
        String name = cells.required("Name");
        Double published = cells.number("Published");
        Handle handle = Handle.fromTitle(name, SubjectKind.PRODUCT).firstFree(derived);
        derived.add(handle);
        var product = new Gathered(cells.row().number());
        product.describe(name, published != null && published == 1);
        BETWEEN_URLS
                .splitAsStream(requireNonNullElse(cells.text("Images"), ""))
                .filter(url -> !url.isBlank())
                .forEach(url ->
                        product.offer(product.row, url.replace("\\,", ",").strip(), null, 0));
        byHandle.put(handle.value(), product);
    }

    private static final class Gathered {
        private final List<Map.Entry<Double, ProductEntry.ImageEntry>> images = new ArrayList<>();
        private final int row;
        private @Nullable String title;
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
