package dev.vitrine.bootstrap.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.vitrine.bootstrap.settings.Setting;
import dev.vitrine.bootstrap.support.Http;
import dev.vitrine.bootstrap.support.Via;
import org.junit.jupiter.api.Test;

class ShopTest extends Scenario {
    @Test
    void anyoneReadsTheName() {
        use(installation().with(Setting.SHOP_NAME, "Pottery").start());

        assertThat(name().asText()).isEqualTo("Pottery");
    }

    @Test
    void theDefaultIsNotAName() {
        assertThat(name().isNull()).isTrue();
    }

    private JsonNode name() {
        Http http = visitor.http().with("API-Version", "2026-12-18");
        return via == Via.REST
                ? http.get("/api/shop").json().at("/name")
                : http.graphql("{shop {name}}").json().at("/data/shop/name");
    }
}
