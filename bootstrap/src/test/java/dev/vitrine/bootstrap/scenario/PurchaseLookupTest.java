package dev.vitrine.bootstrap.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.vitrine.bootstrap.support.Client;
import dev.vitrine.bootstrap.support.Http;
import dev.vitrine.bootstrap.support.Via;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** GraphQL's {@code purchase} query, and {@code GET /api/purchases}. */
class PurchaseLookupTest extends Scenario {
    private final String reference = UUID.randomUUID().toString();

    @Test
    void aPurchaseIsFoundByItsReference() {
        String id = editor.purchase(
                        product,
                        "reference",
                        reference,
                        "email",
                        "ada@lookup.example",
                        "name",
                        "Ada",
                        "customerId",
                        reference,
                        "incentivized",
                        true)
                .id();
        editor.purchase(product, "email", "bo@lookup.example").ok();

        JsonNode found = purchaseIn(lookUp(editor));

        assertThat(Stream.of("/id", "/reference", "/email", "/name", "/customerId", "/productIds/0", "/incentivized")
                        .map(field -> found.at(field).asText()))
                .containsExactly(id, reference, "ada@lookup.example", "Ada", reference, product, "true");
    }

    @Test
    void anUnknownReferenceFindsNothing() {
        editor.purchase(product, "email", "bo@lookup.example").ok();

        assertThat(lookUp(editor).json().at(via == Via.REST ? "/items" : "/data/purchase"))
                .hasToString(via == Via.REST ? "[]" : "null");
    }

    @Test
    void onlyEditorsLookUpPurchases() {
        editor.purchase(product, "reference", reference, "email", "ada@lookup.example")
                .ok();

        assertThat(Stream.of(visitor, customer, moderator)
                        .map(caller -> lookUp(caller).code()))
                .containsExactly("UNAUTHENTICATED", "FORBIDDEN", "FORBIDDEN");
    }

    private Http.Answer lookUp(Client caller) {
        return via == Via.REST
                ? caller.http().get("/api/purchases?reference=" + reference)
                : caller.http()
                        .graphql(
                                "{purchase(reference: \"%s\") {id reference email name customerId productIds incentivized}}"
                                        .formatted(reference));
    }

    private JsonNode purchaseIn(Http.Answer answer) {
        return answer.json().at(via == Via.REST ? "/items/0" : "/data/purchase");
    }
}
