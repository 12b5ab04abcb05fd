package dev.vitrine.bootstrap.support;

import java.util.Locale;
import java.util.regex.Pattern;

/** Every operation, as each API spells it. In a template, {name} takes that input, and {} takes all the others. */
public enum Op {
    PRODUCT("product({}) {%product}", "GET /api/products/{id}"),
    PRODUCTS("products({}) {%page nodes {%product}}", "GET /api/products"),
    PRODUCT_CREATE("product {%product}", "POST /api/products"),
    PRODUCT_UPDATE("product {%product}", "PATCH /api/products/{id}"),
    PRODUCT_DELETE("deletedId", "DELETE /api/products/{id}"),
    ARTICLE("article({}) {%subject}", "GET /api/articles/{id}"),
    ARTICLES("articles({}) {%page nodes {%subject}}", "GET /api/articles"),
    ARTICLE_CREATE("article {%subject}", "POST /api/articles"),
    ARTICLE_UPDATE("article {%subject}", "PATCH /api/articles/{id}"),
    ARTICLE_DELETE("deletedId", "DELETE /api/articles/{id}"),
    IMAGE("node({}) {... on ProductImage {%image}}", "GET /api/images/{id}"),
    PRODUCT_CREATE_IMAGE("image {%image}", "POST /api/products/{productId}/images"),
    PRODUCT_UPDATE_IMAGE("image {%image}", "PATCH /api/images/{id}"),
    PRODUCT_REORDER_IMAGES("product {%product}", "PUT /api/products/{productId}/images/order"),
    PRODUCT_DELETE_IMAGES("product {%product}", "POST /api/products/{productId}/images/deletion"),
    API_KEYS("apiKeys({}) {%page nodes {id name roles}}", "GET /api/api-keys"),
    API_KEY_CREATE("token", "POST /api/api-keys"),
    API_KEY_REVOKE("revokedId", "DELETE /api/api-keys/{id}");

    final String selection;
    final String method;
    final String path;

    Op(String selection, String route) {
        this.selection = selection
                .replace("%page", "pageInfo {hasNextPage endCursor}")
                .replace("%product", "%subject images {%image} featuredImage { id }")
                .replace("%subject", "id handle title status createdAt updatedAt")
                .replace(
                        "%image",
                        "id position alt width height url srcset focalPoint {x y} placeholderColor originalUrl");
        this.method = route.split(" ")[0];
        this.path = route.split(" ")[1];
    }

    public boolean isRead() {
        return method.equals("GET");
    }

    /** The name in camel case, which for a mutation is its name in GraphQL. */
    public String label() {
        return Pattern.compile("_(.)")
                .matcher(name().toLowerCase(Locale.ROOT))
                .replaceAll(letter -> letter.group(1).toUpperCase(Locale.ROOT));
    }

    /** What REST answers where GraphQL gives null. */
    String missing() {
        return path.split("/")[2].replaceFirst("s$", "").toUpperCase(Locale.ROOT) + "_DOES_NOT_EXIST";
    }

    public String mutation() {
        return label();
    }
}
