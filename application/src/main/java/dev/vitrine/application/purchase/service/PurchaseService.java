package dev.vitrine.application.purchase.service;

import static java.util.Objects.requireNonNull;

import dev.vitrine.application.access.spi.TokenVerifier;
import dev.vitrine.application.call.Caller;
import dev.vitrine.application.call.ErrorMapper;
import dev.vitrine.application.call.Result;
import dev.vitrine.application.call.service.Authorizer;
import dev.vitrine.application.call.service.Command;
import dev.vitrine.application.call.service.UnitOfWork;
import dev.vitrine.application.call.service.UseCaseRunner;
import dev.vitrine.application.call.spi.Transactions;
import dev.vitrine.application.comment.service.CommentLocks;
import dev.vitrine.application.comment.service.CommentWriter;
import dev.vitrine.application.comment.spi.CommentRepository;
import dev.vitrine.application.purchase.Purchases;
import dev.vitrine.application.purchase.spi.PurchaseRepository;
import dev.vitrine.domain.access.Ability;
import dev.vitrine.domain.access.Actor;
import dev.vitrine.domain.access.Token;
import dev.vitrine.domain.catalog.Subject;
import dev.vitrine.domain.catalog.SubjectId;
import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.event.AdminEvent;
import dev.vitrine.domain.event.CommentEvent;
import dev.vitrine.domain.failure.Failure;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.purchase.NewPurchase;
import dev.vitrine.domain.purchase.Purchase;
import dev.vitrine.domain.purchase.PurchaseId;
import dev.vitrine.domain.value.EmailAddress;
import dev.vitrine.domain.value.TextRule;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Records purchases, and gives all the orders of one address one buyer. */
public record PurchaseService(
        UseCaseRunner runner,
        Authorizer authorizer,
        Transactions transactions,
        PurchaseRepository purchases,
        CommentRepository comments,
        CommentLocks locks,
        CommentWriter writer,
        String publicUrl)
        implements Purchases, TokenVerifier {
    private static final Ability MANAGE = Ability.MANAGE_PURCHASES;

    @Override
    public <E> Result<Issued, E> create(Caller caller, NewPurchase input, ErrorMapper<E> errors) {
        return runner.write(
                caller,
                Command.of("purchaseCreate", MANAGE, input),
                errors,
                work -> record(Purchase.create(input, work.now()), work));
    }

    @Override
    public <E> Result<Optional<Purchase>, E> findByReference(Caller caller, String reference, ErrorMapper<E> errors) {
        return runner.read(
                caller,
                MANAGE,
                errors,
                () -> Optional.of(reference)
                        .filter(TextRule::isStorable)
                        .flatMap(purchases::findByReference)
                        .filter(found -> authorizer.sees(caller, found)));
    }

    @Override
    public <E> Result<PurchaseId, E> delete(Caller caller, PurchaseId id, ErrorMapper<E> errors) {
        return runner.write(caller, Command.of("purchaseDelete", MANAGE, id), errors, work -> {
            Failure missing = Reason.PURCHASE_DOES_NOT_EXIST.at("id");
            Purchase purchase = authorizer.require(caller, MANAGE, purchases.find(id), missing);
            if (!purchases.delete(id)) {
                throw missing.refusal();
            }
            work.record(new AdminEvent.PurchaseChanged(purchase, false));
            return id;
        });
    }

    @Override
    public Optional<Actor> verify(Token token) {
        return purchases.findByToken(token.digest()).flatMap(purchase -> purchase.actorAt(runner.now()));
    }

    private Issued record(Purchase given, UnitOfWork work) {
        List<String> earlierBuyers =
                EmailAddress.of(given.email()).map(this::lockBuyersWith).orElse(List.of());
        String customerId = given.customerId();
        Purchase purchase = customerId == null && !earlierBuyers.isEmpty()
                ? given.withBuyer(earlierBuyers.get(earlierBuyers.size() - 1))
                : given;
        List<String> guests = customerId == null
                ? List.of()
                : earlierBuyers.stream().filter(Actor::isBuyerId).distinct().toList();
        lockProducts(purchase, guests, work.caller());
        Token token = Token.forPurchase();
        if (!purchases.insert(purchase, token.digest())) {
            throw Reason.REFERENCE_TAKEN.at("reference", purchase.reference()).refusal();
        }
        work.record(new AdminEvent.PurchaseChanged(purchase, true));
        if (customerId != null) {
            guests.forEach(guest -> purchases.changeBuyer(guest, customerId));
            Stream.concat(writtenBy(guests), comments.reviewsBy(purchase.productIds(), customerId, null).stream())
                    .toList()
                    .forEach(review -> match(review, purchase, work));
        }
        return new Issued(purchase, token, publicUrl + REVIEW_PATH);
    }

    /** Oldest first. A guest's reviews outlive their purchases, so those count too. */
    private List<String> lockBuyersWith(EmailAddress email) {
        transactions.lock("buyer " + email.value());
        return Stream.concat(
                        comments.findByEmail(email).stream()
                                .map(comment -> requireNonNull(comment.author()).id())
                                .filter(Actor::isBuyerId),
                        purchases.findByEmail(email).stream().map(Purchase::buyerId))
                .toList();
    }

    private void lockProducts(Purchase purchase, List<String> guests, Caller caller) {
        List<Subject> products = authorizer.visible(caller, locks.subjects().findAll(purchase.productIds()));
        Set<SubjectId> locked = locks.lockSubjects(
                Stream.concat(products.stream(), writtenBy(guests).map(Comment::subject)));
        if (products.size() < purchase.productIds().size() || !locked.containsAll(purchase.productIds())) {
            throw Reason.PRODUCT_DOES_NOT_EXIST.at("productIds").refusal();
        }
    }

    private Stream<Comment> writtenBy(List<String> authorIds) {
        return authorIds.stream().flatMap(id -> comments.findByAuthor(id).stream());
    }

    private void match(Comment before, Purchase purchase, UnitOfWork work) {
        Comment owned = before.withAuthorId(purchase.buyerId());
        Comment after = purchase.verifies(purchase.buyerId(), before.subject().id())
                ? owned.verify(purchase.incentivized())
                : owned;
        if (!after.equals(before)) {
            writer.replace(before, after, work);
            work.record(new CommentEvent.Matched(after));
        }
    }
}
