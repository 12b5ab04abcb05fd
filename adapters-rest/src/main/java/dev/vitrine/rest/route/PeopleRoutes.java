package dev.vitrine.rest.route;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.vitrine.application.person.People;
import dev.vitrine.application.person.PersonExport;
import dev.vitrine.application.purchase.Purchases;
import dev.vitrine.domain.access.Ability;
import dev.vitrine.domain.catalog.ProductId;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.purchase.NewPurchase;
import dev.vitrine.domain.purchase.PurchaseId;
import dev.vitrine.rest.http.AccessRule;
import dev.vitrine.rest.http.Call;
import dev.vitrine.rest.http.Reply;
import dev.vitrine.rest.http.Router;
import dev.vitrine.rest.http.ValueType;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Purchases, and the export and erasure of a person. Those two are posted, which keeps emails out of URLs. */
public record PeopleRoutes(Purchases purchases, People people) {
    public void mount(Router router) {
        AccessRule editors = AccessRule.requires(Ability.MANAGE_PURCHASES);
        AccessRule admins = AccessRule.requires(Ability.MANAGE_PERSONAL_DATA);
        router.get("/api/purchases", editors, this::find);
        router.post("/api/purchases", editors, this::create);
        router.delete("/api/purchases/{id}", editors, this::delete);
        router.post(
                "/api/people/export",
                admins,
                call -> Reply.ok(call.value(people.export(call.caller(), who(call), call.errors()))));
        router.post(
                "/api/people/erasure",
                admins,
                call -> Reply.ok(call.value(people.erase(call.caller(), People.Erasure.of(who(call)), call.errors()))));
    }

    private Reply find(Call call) {
        String reference = Optional.ofNullable(call.query().text("reference"))
                .orElseThrow(() -> Reason.BLANK.at("reference").refusal());
        return Reply.ok(new Reply.Listing(
                call.value(purchases.findByReference(call.caller(), reference, call.errors())).stream()
                        .map(PersonExport.PurchaseData::of)
                        .toList(),
                null,
                null));
    }

    private Reply create(Call call) {
        NewPurchase input = call.json(body -> new NewPurchase(
                body.text("reference"),
                body.text("email"),
                body.text("name"),
                body.text("customerId"),
                body.list("productIds", ValueType.TEXT.map(ProductId::new)),
                Boolean.TRUE.equals(body.optional("incentivized", ValueType.BOOLEAN))));
        Purchases.Issued issued = call.value(purchases.create(call.caller(), input, call.errors()));
        return Reply.created(
                call.link("/api/purchases/" + issued.purchase().id().value()),
                new IssuedJson(
                        PersonExport.PurchaseData.of(issued.purchase()),
                        issued.token().shown(),
                        issued.reviewUrl()));
    }

    private Reply delete(Call call) {
        call.value(purchases.delete(call.caller(), Purchases.Deletion.of(new PurchaseId(call.id())), call.errors()));
        return Reply.NO_CONTENT;
    }

    private static People.PersonQuery who(Call call) {
        return call.json(body -> new People.PersonQuery(body.text("authorId"), body.text("email")));
    }

    @JsonInclude(JsonInclude.Include.NON_NULL)
    private record IssuedJson(
            @JsonUnwrapped PersonExport.PurchaseData purchase,
            @Nullable String token,
            @Nullable String reviewUrl) {}
}
