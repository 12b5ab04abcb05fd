package dev.vitrine.graphql.resolver;

import dev.vitrine.application.call.Result;
import dev.vitrine.application.catalog.Catalog;
import dev.vitrine.application.catalog.ProductFilter;
import dev.vitrine.domain.catalog.ProductSet;
import dev.vitrine.domain.catalog.PublicationStatus;
import dev.vitrine.domain.catalog.ShopIds;
import dev.vitrine.domain.catalog.Subject;
import dev.vitrine.graphql.error.Rejection;
import dev.vitrine.graphql.schema.Call;
import dev.vitrine.graphql.schema.Input;
import dev.vitrine.graphql.schema.Wiring;
import java.util.Map;

/** What a product has and an article has not: the shop's own ids, and structured data. */
record ProductResolvers(Catalog catalog, Loaders loaders) {
    void wire(Wiring wiring) {
        wiring.mutation("productSet", this::set);
        wiring.totalCountOf("Product");
        wiring.type("Product", Subject.class)
                .property("externalId", product -> product.shopIds().externalId())
                .property("url", product -> product.shopIds().url())
                .property("skus", product -> product.shopIds().skus())
                .field("structuredData", (product, call) -> call.load(loaders.structuredData, product));
    }

    static ShopIds.Edit shopIds(Input input) {
        return new ShopIds.Edit(
                input.change("externalId", String.class),
                input.change("url", String.class),
                input.changeList("skus", String.class));
    }

    static ProductFilter filter(Input args) {
        return new ProductFilter(
                args.optionalList("handles", String.class),
                args.optionalList("externalIds", String.class),
                args.optionalList("skus", String.class),
                args.optional("hasImages", Boolean.class));
    }

    private Result<Map<String, ?>, Rejection> set(Call call) {
        Input input = call.input();
        var product = new ProductSet(
                input.change("title", String.class),
                input.change("handle", String.class),
                input.change("status", PublicationStatus.class),
                shopIds(input));
        return catalog.set(call.caller(), product, call.errors())
                .map(done -> Map.of("product", done.product(), "created", done.created()));
    }
}
