package dev.vitrine.application.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.application.version.Changesets;
import dev.vitrine.application.webhook.WebhookData;
import dev.vitrine.domain.webhook.EventType;
import org.junit.jupiter.api.Test;

abstract class WebhookFormatContract extends ServiceContract {

    @Test
    void theBodyNamesItsEvent() {
        var data = new WebhookData.Gone(newProduct("Jug").id());

        assertThat(ports.webhookFormat().body(EventType.PRODUCT_DELETED, NOW, data, Changesets.CHANGELOG.latest()))
                .contains("product.deleted");
    }
}
