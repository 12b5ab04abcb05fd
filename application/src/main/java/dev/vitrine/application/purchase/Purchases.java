package dev.vitrine.application.purchase;

import dev.vitrine.application.call.Caller;
import dev.vitrine.application.call.CheckReturnValue;
import dev.vitrine.application.call.ErrorMapper;
import dev.vitrine.application.call.Result;
import dev.vitrine.domain.access.Ability;
import dev.vitrine.domain.access.Token;
import dev.vitrine.domain.audit.Params;
import dev.vitrine.domain.command.Command;
import dev.vitrine.domain.purchase.NewPurchase;
import dev.vitrine.domain.purchase.Purchase;
import dev.vitrine.domain.purchase.PurchaseId;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Purchases, which verify reviews. */
@CheckReturnValue
public interface Purchases {
    /** The web adapter must serve this path, since review links lead there. */
    String REVIEW_PATH = "/review";

    /** Also verifies the reviews that its customer has already written of those products. */
    <E> Result<Issued, E> create(Caller caller, NewPurchase input, ErrorMapper<E> errors);

    <E> Result<Optional<Purchase>, E> findByReference(Caller caller, String reference, ErrorMapper<E> errors);

    /** Deletes the purchase, which ends its review link. Its reviews stay verified. */
    <E> Result<PurchaseId, E> delete(Caller caller, Deletion command, ErrorMapper<E> errors);

    /** A new purchase with its token. The token is not stored, so this is the only copy. */
    record Issued(Purchase purchase, Token token, String reviewPage) {
        /** The token is in the fragment, which browsers send to no server. */
        public @Nullable String reviewUrl() {
            return token.shown() == null ? null : reviewPage + "#" + token.shown();
        }
    }

    /** Deletes a purchase. */
    record Deletion(PurchaseId id) implements Command {
        public static Deletion of(PurchaseId id) {
            return new Deletion(id);
        }

        @Override
        public String mutationName() {
            return "purchaseDelete";
        }

        @Override
        public Ability ability() {
            return Ability.MANAGE_PURCHASES;
        }

        @Override
        public Params auditParams() {
            return Params.NONE;
        }
    }

    @Deprecated
    default <E> Result<PurchaseId, E> delete(Caller caller, PurchaseId id, ErrorMapper<E> errors) {
        return delete(caller, Deletion.of(id), errors);
    }
}
