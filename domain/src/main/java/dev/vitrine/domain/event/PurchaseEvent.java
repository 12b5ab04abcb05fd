package dev.vitrine.domain.event;

import dev.vitrine.domain.access.Actor;
import dev.vitrine.domain.audit.Params;
import dev.vitrine.domain.person.Owner;
import dev.vitrine.domain.purchase.Purchase;
import dev.vitrine.domain.value.Id;
import dev.vitrine.domain.webhook.EventType;
import java.util.Optional;

/** Something has happened to a purchase. No webhook tells of purchases, since the shop itself records them. */
public sealed interface PurchaseEvent extends Event {
    Purchase purchase();

    @Override
    default Id changedId() {
        return purchase().id();
    }

    @Override
    default Owner owner(Actor actor) {
        return purchase().buyer().asOwner();
    }

    @Override
    default Params details() {
        return Params.NONE
                .with("reference", purchase().reference())
                .with("productIds", purchase().productIds())
                .with("incentivized", purchase().incentivized());
    }

    record PurchaseRecorded(Purchase purchase) implements PurchaseEvent {
        @Override
        public Optional<EventType> webhook() {
            return Optional.empty();
        }
    }

    record PurchaseDeleted(Purchase purchase) implements PurchaseEvent {
        @Override
        public Optional<EventType> webhook() {
            return Optional.empty();
        }
    }
}
