package dev.vitrine.integration.exports;

import dev.vitrine.application.spi.ExportFile;
import dev.vitrine.domain.catalog.NewSubject;
import dev.vitrine.domain.catalog.PublicationStatus;
import dev.vitrine.domain.catalog.ShopIds;
import dev.vitrine.domain.catalog.Skus;
import dev.vitrine.domain.catalog.SubjectKind;
import dev.vitrine.domain.imports.Omission;
import dev.vitrine.domain.imports.ProductEntry;
import dev.vitrine.domain.value.Change;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Collects the rows of one product. They need not be adjacent, since the file may have been sorted. */
final class ProductRows {
    static final String PAGE_URL = "Product URL|Permalink|URL";

    /** Sort keys that put images without a position after the others, and variants' images last. */
    static final double UNPLACED = Integer.MAX_VALUE;

    static final double OF_A_VARIANT = Double.MAX_VALUE;

    private final List<Map.Entry<Double, ProductEntry.ImageEntry>> images = new ArrayList<>();
    private final Set<String> skus = new LinkedHashSet<>();
    private final Map<String, Set<String>> skusByImage = new HashMap<>();
    private final int firstRow;
    private int skusLeftOut;
    private @Nullable String externalId;
    private @Nullable String pageUrl;
    private @Nullable String title;
    private @Nullable PublicationStatus status;

    ProductRows(int firstRow) {
        this.firstRow = firstRow;
    }

    /** Sets the title and status, unless an earlier row has set them. */
    void describe(String name, boolean published) {
        if (title == null) {
            title = name;
            status = published ? PublicationStatus.PUBLISHED : PublicationStatus.DRAFT;
        }
    }

    /** Keeps the first id and the first URL. A URL that is not http or https is ignored, and is not an error. */
    void identify(@Nullable String id, @Nullable String url) {
        externalId = externalId != null ? externalId : id;
        pageUrl = pageUrl != null || url == null || !url.matches("(?i)https?://\\S+") ? pageUrl : url;
    }

    /** Records a SKU of the product or of a variant, and tags the given images with it. */
    void addSku(@Nullable String written, List<String> imageUrls) {
        String sku = written == null ? "" : plainSku(written);
        if (Skus.isValid(sku) && skus.size() < Skus.LENGTH.max()) {
            skus.add(sku);
            imageUrls.forEach(url -> skusByImage
                    .computeIfAbsent(url, any -> new LinkedHashSet<>())
                    .add(sku));
        } else if (written != null) {
            skusLeftOut++;
        }
    }

    /** Removes the apostrophe that Shopify puts before a SKU that looks like a number. */
    static String plainSku(String written) {
        return written.replaceFirst("^'(?=\\d)", "");
    }

    boolean isDescribed() {
        return title != null;
    }

    void addImage(int row, @Nullable String url, @Nullable String alt, double position) {
        if (url != null) {
            images.add(Map.entry(position, new ProductEntry.ImageEntry(row, url, alt)));
        }
    }

    ProductEntry toEntry(
            String handle,
            boolean handleIsGuessed,
            ProductEntry.@Nullable FormerName former,
            ExportFile.Listener listener) {
        listener.omitted(firstRow, Omission.SKUS, skusLeftOut);
        var seen = new HashSet<String>();
        return new ProductEntry(
                firstRow,
                new NewSubject(
                        SubjectKind.PRODUCT,
                        title,
                        handle,
                        status,
                        new ShopIds.Edit(
                                ifGiven(externalId),
                                ifGiven(pageUrl),
                                ifGiven(skus.isEmpty() ? null : List.copyOf(skus)))),
                images.stream()
                        .sorted(Map.Entry.comparingByKey())
                        .map(Map.Entry::getValue)
                        .filter(image -> seen.add(image.url()))
                        .map(image -> new ProductEntry.ImageEntry(
                                image.row(),
                                image.url(),
                                image.alt(),
                                List.copyOf(skusByImage.getOrDefault(image.url(), Set.of()))))
                        .toList(),
                former,
                handleIsGuessed);
    }

    private static <T> Change<T> ifGiven(@Nullable T value) {
        return value == null ? Change.keep() : Change.to(value);
    }
}
