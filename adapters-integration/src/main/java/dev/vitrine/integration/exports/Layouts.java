package dev.vitrine.integration.exports;

import static java.util.Comparator.comparing;

import dev.vitrine.domain.failure.Failure;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.imports.Layout;
import dev.vitrine.integration.csv.Header;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Recognizes a layout by its columns. Alternative column names are separated by {@code |}. */
final class Layouts {
    /** Any file with a product, a rating and a text. Other columns are read if they have Shopify's names. */
    private static final Signature ANY_REVIEWS =
            new Signature(Layout.SHOPIFY_REVIEWS, List.of("product_handle|product_id|product_sku", "rating", "body"));

    /** The first match wins, so a layout comes before any layout whose columns are a subset of its own. */
    private static final List<Signature> SIGNATURES = List.of(
            new Signature(
                    Layout.VITRINE_COMMENTS, List.of("parent_id", "subject_type", "subject_handle", "id", "body")),
            new Signature(
                    Layout.YOTPO_REVIEWS,
                    List.of(
                            "Review Score",
                            "Review Content",
                            "Review Status|published",
                            "Product Handle|Product ID|Product SKU")),
            new Signature(
                    Layout.WOOCOMMERCE_REVIEWS,
                    List.of("review_score", "review_content", "display_name", "product_id|product_sku")),
            new Signature(Layout.LOOX_REVIEWS, List.of("handle|productId", "review", "rating", "nickname|full_name")),
            new Signature(
                    Layout.JUDGE_ME_REVIEWS,
                    List.of("product_handle", "curated|review_date|reviewer_name", "rating", "body")),
            new Signature(
                    Layout.STAMPED_REVIEWS,
                    List.of("product_handle|product_id", "publishedReply|votes_up|photoFilenames", "rating", "body")),
            new Signature(
                    Layout.SHOPIFY_REVIEWS, List.of("product_handle", "state|created_at|author", "rating", "body")),
            new Signature(Layout.OKENDO_REVIEWS, List.of("handle|productId|sku", "dateCreated", "rating", "body")),
            ANY_REVIEWS,
            new Signature(Layout.WOOCOMMERCE_PRODUCTS, List.of("Type", "Name", "Published", "Images")),
            new Signature(Layout.SHOPIFY_PRODUCTS, List.of("Handle|URL handle", "Title")));

    /** Columns that rule out a product file. Exports of reviews, posts and stock also have a handle and a title. */
    private static final String NOT_OF_PRODUCTS =
            "rating|stars|review|review score|reviewer|reviewer name|author|email|Blog: Handle|Sort Order|Location|On hand";

    /** Columns that also rule out a product file, unless it has a column that only product files have. */
    private static final Pattern SELDOM_OF_PRODUCTS =
            Pattern.compile(".*(rating|review|score|stars|customer|comment).*|body|name|nickname|date|templatesuffix");

    private static final Pattern ONLY_OF_PRODUCTS =
            Pattern.compile("imagesrc|productimageurl|variant.+|option1name|vendor|sku|price");

    private Layouts() {}

    static Optional<Layout> of(Header header) {
        return SIGNATURES.stream()
                .filter(signature -> signature.missingFrom(header).isEmpty())
                .map(Signature::layout)
                .filter(layout -> layout != Layout.SHOPIFY_PRODUCTS
                        || columnAgainstProducts(header).isEmpty())
                .findFirst();
    }

    /** Explains why no layout matched. It names the nearest one if a row has at least half of its columns. */
    static Failure whyNone(List<Header> candidates) {
        if (candidates.isEmpty()) {
            return Reason.FILE_EMPTY.at("file");
        }
        Match nearest = candidates.stream()
                .flatMap(header -> SIGNATURES.stream().map(signature -> new Match(signature, header)))
                .max(comparing(Match::likeness))
                .orElseThrow();
        List<String> missing = nearest.signature().missingFrom(nearest.header());
        if (missing.isEmpty()) {
            return Reason.HEADER_NOT_OF_PRODUCTS.at(
                    "file", columnAgainstProducts(nearest.header()).orElseThrow());
        }
        return nearest.likeness() < 0.5
                ? Reason.HEADER_FOREIGN.at("columns", "Type, Name, Published, Images")
                : Reason.HEADER_UNKNOWN.at(
                        "columns",
                        nearest.signature().layout(),
                        String.join(", ", missing).replace("|", " / "));
    }

    private static Optional<String> columnAgainstProducts(Header header) {
        return Optional.of(NOT_OF_PRODUCTS)
                .filter(header::has)
                .or(() -> header.matching(SELDOM_OF_PRODUCTS).stream()
                        .findFirst()
                        .filter(any -> header.matching(ONLY_OF_PRODUCTS).isEmpty()))
                .map(header::nameOf);
    }

    private record Signature(Layout layout, List<String> required) {
        /** A status column in another language must be mapped to English, or hidden reviews would be published. */
        List<String> missingFrom(Header header) {
            List<String> missing = new ArrayList<>(
                    required.stream().filter(column -> !header.has(column)).toList());
            if (header.isTranslated()
                    && layout == Layout.SHOPIFY_PRODUCTS
                    && !header.has("Published|Published on online store|Status")) {
                missing.add("Published|Status");
            }
            if ((header.isTranslated() || equals(ANY_REVIEWS))
                    && !layout.holdsProducts()
                    && layout != Layout.WOOCOMMERCE_REVIEWS
                    && !ReviewStates.isStatedIn(header)
                    && ReviewStates.hasForeignColumn(header)) {
                missing.add(layout == Layout.JUDGE_ME_REVIEWS ? "curated" : "state");
            }
            return missing;
        }
    }

    private record Match(Signature signature, Header header) {
        double likeness() {
            return (double) signature.required().stream().filter(header::has).count()
                    / signature.required().size();
        }
    }
}
