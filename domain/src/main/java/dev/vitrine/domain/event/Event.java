package dev.vitrine.domain.event;

import dev.vitrine.domain.access.Actor;
import dev.vitrine.domain.audit.Params;
import dev.vitrine.domain.catalog.Subject;
import dev.vitrine.domain.comment.Author;
import dev.vitrine.domain.person.Owner;
import dev.vitrine.domain.value.Id;
import dev.vitrine.domain.webhook.EventType;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A fact: something that has happened to one object. Audit entries and webhook deliveries follow from events. */
public sealed interface Event permits SubjectEvent, ImageEvent, CommentEvent, PurchaseEvent, AdminEvent {
    Id changedId();

    /** The webhook that this event sends, or none. There is no default, so the compiler makes each new event decide. */
    Optional<EventType> webhook();

    /** The product or article that the event concerns, if any. */
    default @Nullable Subject subject() {
        return null;
    }

    /** The object in whose history the event is listed. */
    default Id filedUnder() {
        return changedId();
    }

    /** Whose personal data the event's audit entry holds. An erasure finds the entry by this owner. */
    default Owner owner(Actor actor) {
        return Author.of(actor).asOwner();
    }

    /** What the audit entry holds besides the command's input, such as the id of a new photo. */
    default Params details() {
        return Params.NONE;
    }
}
