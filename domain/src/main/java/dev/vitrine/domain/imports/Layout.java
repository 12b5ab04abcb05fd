package dev.vitrine.domain.imports;

/** The kinds of file that can be imported. */
public enum Layout {
    VITRINE_COMMENTS,
    JUDGE_ME_REVIEWS,
    SHOPIFY_REVIEWS,
    WOOCOMMERCE_PRODUCTS,
    SHOPIFY_PRODUCTS,
    YOTPO_REVIEWS,
    LOOX_REVIEWS,
    OKENDO_REVIEWS,
    STAMPED_REVIEWS,
    WOOCOMMERCE_REVIEWS;

    public boolean holdsProducts() {
        return this == WOOCOMMERCE_PRODUCTS || this == SHOPIFY_PRODUCTS;
    }
}
