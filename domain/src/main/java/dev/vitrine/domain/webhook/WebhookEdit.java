package dev.vitrine.domain.webhook;

import dev.vitrine.domain.audit.Params;
import dev.vitrine.domain.value.Change;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a caller gives to make or change a webhook. An absent field stays as it was. */
public record WebhookEdit(
        Change<String> url,
        Change<List<String>> events,
        @Nullable Boolean enabled) {
    public Params auditParams() {
        return Params.NONE.withUrl("url", url.value()).with("events", events).with("enabled", enabled);
    }
}
