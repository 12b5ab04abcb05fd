package dev.vitrine.bootstrap.console;

import dev.vitrine.bootstrap.support.Callers;
import dev.vitrine.bootstrap.support.Client;
import dev.vitrine.bootstrap.support.Op;
import dev.vitrine.bootstrap.support.Via;
import java.util.List;
import java.util.Map;

/** A shop with something for every part of the widget to show. */
final class WidgetShop {
    private WidgetShop() {}

    /** Returns the names and tokens that {@code survey/page.js} describes as a {@code Shop}. */
    static Map<String, String> fill(Callers server) {
        Client admin = server.admin(Via.REST);
        String jug = admin.run(Op.PRODUCT_CREATE, "title", "Jug", "externalId", "4711", "skus", List.of("RED", "BLUE"))
                .id();
        for (String sku : List.of("RED", "BLUE")) {
            admin.run(Op.PRODUCT_UPDATE_IMAGE, "id", admin.newImage(jug), "skus", List.of(sku))
                    .ok();
        }
        admin.newImage(admin.run(Op.PRODUCT_CREATE, "title", "Draft", "status", "DRAFT")
                .id());
        admin.comment(admin.run(Op.ARTICLE_CREATE, "title", "Care").id()).ok();

        Client buyer =
                admin.holding(admin.purchase(jug, "email", "ada@example.com", "name", "Ada", "incentivized", true)
                        .text("/token"));
        String review = buyer.comment(jug, "rating", 5, "title", "Lovely").id();
        admin.run(Op.PHOTO_MODERATE, "ids", List.of(buyer.addPhoto(review).id()), "status", "PUBLISHED")
                .ok();
        admin.comment(jug, "parentId", review).ok();

        // A short list has no search box.
        admin.importFile("product_handle,rating,body,author\n" + "jug,4,Good,Di\n".repeat(4));

        String rejectedAuthor = Callers.sign(Callers.claims("bo").claim("name", "Bo"));
        String rejected =
                admin.holding(rejectedAuthor).comment(jug, "rating", 1).id();
        admin.moderate("REJECTED", rejected).ok();

        return Map.of(
                "productId",
                jug,
                "staffToken",
                Callers.ADMIN_TOKEN,
                "newcomerToken",
                Callers.sign(Callers.claims("cy").claim("name", "Cy")),
                "rejectedAuthorToken",
                rejectedAuthor);
    }
}
