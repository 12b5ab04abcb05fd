package dev.vitrine.rest.route;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.vitrine.application.catalog.Catalog;
import dev.vitrine.application.seo.StructuredData;
import dev.vitrine.domain.access.Ability;
import dev.vitrine.domain.catalog.ProductId;
import dev.vitrine.domain.catalog.Subject;
import dev.vitrine.rest.http.AccessRule;
import dev.vitrine.rest.http.Call;
import dev.vitrine.rest.http.Reply;
import dev.vitrine.rest.http.Router;
import java.util.List;

/** A product's JSON-LD. */
public record StructuredDataRoutes(Catalog catalog, StructuredData structuredData) {
    public void mount(Router router) {
        router.get("/api/products/{id}/structured-data", AccessRule.requires(Ability.READ_PRODUCT), this::describe);
    }

    private Reply describe(Call call) {
        Subject product = call.value(catalog.get(call.caller(), new ProductId(call.id()), call.errors()));
        String json = requireNonNull(call.value(structuredData.of(call.caller(), List.of(product), call.errors()))
                .get(product.id()));
        return Reply.json("application/ld+json", json.getBytes(UTF_8));
    }
}
