package dev.vitrine.domain.webhook;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.vitrine.domain.access.Ability;
import dev.vitrine.domain.access.Resource;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.failure.Violations;
import dev.vitrine.domain.page.Order;
import dev.vitrine.domain.value.Ids;
import dev.vitrine.domain.value.UrlRule;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A URL that Vitrine tells of changes.
 *
 * @param apiVersion the date of the version that its bodies are in
 * @param failingSince the first failed attempt since the last good one
 */
public record Webhook(
        WebhookId id,
        String url,
        List<EventType> events,
        String apiVersion,
        boolean enabled,
        @Nullable Instant failingSince,
        Instant createdAt)
        implements Resource {
    public static final Order<Webhook> OLDEST_FIRST =
            new Order<>("webhooks", webhook -> webhook.id().value());

    /** Each write reads them all, and each may have a thread. */
    public static final int MAX_COUNT = 50;

    public static Webhook create(WebhookEdit input, String apiVersion, Instant now) {
        return new Webhook(new WebhookId(Ids.next(WebhookId.PREFIX, now)), "", List.of(), apiVersion, true, null, now)
                .edit(input);
    }

    /** Switching a webhook on, or giving it another URL, clears its record of failures. */
    public Webhook edit(WebhookEdit edit) {
        return Violations.check(violations -> {
            String newUrl = new UrlRule("url").required(edit.url().applyTo(url), violations);
            List<EventType> newEvents =
                    eventsNamed(requireNonNullElse(edit.events().applyTo(eventNames()), List.of()), violations);
            boolean on = requireNonNullElse(edit.enabled(), enabled);
            boolean freshStart = (on && !enabled) || !newUrl.equals(url);
            return new Webhook(id, newUrl, newEvents, apiVersion, on, freshStart ? null : failingSince, createdAt);
        });
    }

    /** A webhook is switched off by a 410, or when it has failed for as long as one delivery is retried. */
    public Webhook after(Attempt attempt) {
        Instant since = attempt.succeeded() ? null : requireNonNullElse(failingSince, attempt.at());
        boolean givenUp = attempt.isGone() || (since != null && RetrySchedule.hasRunOut(since, attempt.at()));
        return new Webhook(id, url, events, apiVersion, enabled && !givenUp, since, createdAt);
    }

    public boolean wants(EventType type) {
        return enabled && events.contains(type);
    }

    public List<String> eventNames() {
        return events.stream().map(EventType::wireName).toList();
    }

    @Override
    public Ability toRead() {
        return Ability.MANAGE_WEBHOOKS;
    }

    private static List<EventType> eventsNamed(List<String> names, Violations violations) {
        if (names.isEmpty()) {
            violations.add(Reason.BLANK.at("events"));
        } else if (names.stream().map(EventType::named).anyMatch(Optional::isEmpty)) {
            violations.add(Reason.NOT_ONE_OF.at(
                    "events",
                    Arrays.stream(EventType.values()).map(EventType::wireName).collect(joining(", "))));
        }
        return names.stream()
                .flatMap(name -> EventType.named(name).stream())
                .distinct()
                .toList();
    }
}
