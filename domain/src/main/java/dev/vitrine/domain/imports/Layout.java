package dev.vitrine.domain.imports;

import java.util.List;
import java.util.stream.Stream;

/** The kinds of file that can be imported, each known by its columns. A bar parts the names that a column may have. */
public enum Layout {
    VITRINE_COMMENTS("parent_id", "subject_type", "subject_handle", "id", "body"),
    JUDGE_ME_REVIEWS("product_handle", "curated|review_date|reviewer_name", "rating", "body"),
    SHOPIFY_REVIEWS("product_handle", "state|created_at|author", "rating", "body"),
    WOOCOMMERCE_PRODUCTS("Type", "Name", "Published", "Images"),
    SHOPIFY_PRODUCTS("Handle|URL handle", "Title");

    @SuppressWarnings("ImmutableEnumChecker") // Made by List.of.
    private final List<String> required;

    Layout(String... required) {
        this.required = List.of(required);
    }

    public boolean holdsProducts() {
        return this == WOOCOMMERCE_PRODUCTS || this == SHOPIFY_PRODUCTS;
    }

    /** In a translated header the state must be named too, or what was hidden would be published. */
    List<String> missingFrom(Header header) {
        List<String> state = !header.isTranslated()
                ? List.of()
                : switch (this) {
                    case JUDGE_ME_REVIEWS -> List.of("curated");
                    case SHOPIFY_REVIEWS -> List.of("state");
                    case SHOPIFY_PRODUCTS -> List.of("Published|Published on online store|Status");
                    case VITRINE_COMMENTS, WOOCOMMERCE_PRODUCTS -> List.of();
                };
        return Stream.concat(required.stream(), state.stream())
                .filter(column -> header.indexOf(column) < 0)
                .toList();
    }

    /** How like the header is. WooCommerce translates its headers, but in most languages not ID. */
    int likeness(Header header) {
        int hint = this == WOOCOMMERCE_PRODUCTS && header.indexOf("ID") == 0 ? 2 : 0;
        return required.size() - missingFrom(header).size() + hint;
    }
}
