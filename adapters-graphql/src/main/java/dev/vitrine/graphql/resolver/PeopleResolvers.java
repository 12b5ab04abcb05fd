package dev.vitrine.graphql.resolver;

import dev.vitrine.application.call.Result;
import dev.vitrine.application.person.People;
import dev.vitrine.application.purchase.Purchases;
import dev.vitrine.domain.catalog.ProductId;
import dev.vitrine.domain.purchase.NewPurchase;
import dev.vitrine.domain.purchase.Purchase;
import dev.vitrine.domain.purchase.PurchaseId;
import dev.vitrine.graphql.error.Rejection;
import dev.vitrine.graphql.schema.Call;
import dev.vitrine.graphql.schema.Input;
import dev.vitrine.graphql.schema.Wiring;
import java.util.Map;
import java.util.Optional;

/** Purchases, and the export and erasure of a person. */
record PeopleResolvers(Purchases purchases, People people) {
    void wire(Wiring wiring) {
        wiring.query(
                "purchase",
                call -> purchases.findByReference(call.caller(), call.args().id("reference"), call.errors()));
        wiring.mutation("purchaseCreate", this::create);
        wiring.mutation("purchaseDelete", this::delete);
        wiring.type("Purchase", Purchase.class)
                .property("id", purchase -> purchase.id().value())
                .components("reference", "email", "name", "customerId", "incentivized", "createdAt")
                .property(
                        "productIds",
                        purchase -> purchase.productIds().stream()
                                .map(ProductId::value)
                                .toList())
                .property("expiresAt", Purchase::expiresAt);
        wiring.query("personExport", call -> people.export(call.caller(), who(call.args()), call.errors()));
        wiring.mutation("personErase", this::erase);
    }

    private Result<Map<String, ?>, Rejection> create(Call call) {
        Input input = call.input();
        var purchase = new NewPurchase(
                input.text("reference"),
                input.text("email"),
                input.text("name"),
                input.text("customerId"),
                input.ids("productIds", ProductId::new),
                Boolean.TRUE.equals(input.optional("incentivized", Boolean.class)));
        return purchases
                .create(call.caller(), purchase, call.errors())
                .map(issued -> Map.of(
                        "purchase",
                        issued.purchase(),
                        "token",
                        Optional.ofNullable(issued.token().shown()),
                        "reviewUrl",
                        Optional.ofNullable(issued.reviewUrl())));
    }

    private Result<Map<String, ?>, Rejection> delete(Call call) {
        var command = Purchases.Deletion.of(new PurchaseId(call.input().id("id")));
        return purchases.delete(call.caller(), command, call.errors()).map(id -> Map.of("deletedId", id.value()));
    }

    private Result<Map<String, ?>, Rejection> erase(Call call) {
        return people.erase(call.caller(), People.Erasure.of(who(call.input())), call.errors())
                .map(gone -> Map.of(
                        "comments",
                        gone.comments(),
                        "photos",
                        gone.photos(),
                        "votes",
                        gone.votes(),
                        "reports",
                        gone.reports(),
                        "purchases",
                        gone.purchases(),
                        "auditEntries",
                        gone.auditEntries()));
    }

    private static People.PersonQuery who(Input input) {
        return new People.PersonQuery(input.text("authorId"), input.text("email"));
    }
}
