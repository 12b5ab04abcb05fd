package dev.vitrine.rest.route;

import dev.vitrine.application.shop.Shops;
import dev.vitrine.rest.http.AccessRule;
import dev.vitrine.rest.http.Reply;
import dev.vitrine.rest.http.Router;
import org.jspecify.annotations.Nullable;

/** The shop itself. */
public record ShopRoutes(Shops shops) {
    public void mount(Router router) {
        router.get(
                "/api/shop",
                new AccessRule.Unguarded("It is the same for everyone."),
                call -> Reply.ok(new ShopJson(shops.get().name())));
    }

    private record ShopJson(@Nullable String name) {}
}
