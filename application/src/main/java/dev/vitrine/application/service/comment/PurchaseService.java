package dev.vitrine.application.service.comment;

import dev.vitrine.application.call.Caller;
import dev.vitrine.application.call.ErrorMapper;
import dev.vitrine.application.call.Result;
import dev.vitrine.application.purchase.Purchases;
import dev.vitrine.application.service.runner.Authorizer;
import dev.vitrine.application.service.runner.UnitOfWork;
import dev.vitrine.application.service.runner.UseCaseRunner;
import dev.vitrine.application.spi.AuthorEmails;
import dev.vitrine.application.spi.CommentRepository;
import dev.vitrine.application.spi.PurchaseRepository;
import dev.vitrine.application.spi.SubjectRepository;
import dev.vitrine.application.spi.Transactions;
import dev.vitrine.domain.access.Ability;
import dev.vitrine.domain.access.Actor;
import dev.vitrine.domain.access.Token;
import dev.vitrine.domain.command.InternalCommand;
import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.event.CommentEvent.CommentMarked;
import dev.vitrine.domain.event.PurchaseEvent.PurchaseDeleted;
import dev.vitrine.domain.event.PurchaseEvent.PurchaseRecorded;
import dev.vitrine.domain.failure.Failure;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.person.AuthorEmail;
import dev.vitrine.domain.purchase.NewPurchase;
import dev.vitrine.domain.purchase.Purchase;
import dev.vitrine.domain.purchase.PurchaseId;
import dev.vitrine.domain.value.EmailAddress;
import dev.vitrine.domain.value.TextRule;
import java.util.Optional;

/**
 * Records purchases. All the guest orders with one email get one buyer id. A guest never becomes an account, since
 * anyone can type an email at a checkout.
 */
public final class PurchaseService implements Purchases {
    private static final Ability MANAGE = Ability.MANAGE_PURCHASES;

    private final UseCaseRunner runner;
    private final Authorizer authorizer;
    private final Transactions transactions;
    private final PurchaseRepository purchases;
    private final SubjectRepository subjects;
    private final CommentRepository comments;
    private final AuthorEmails authorEmails;
    private final CommentLocks locks;
    private final CommentWriter writer;
    private final String publicUrl;

    public PurchaseService(
            UseCaseRunner runner,
            Authorizer authorizer,
            Transactions transactions,
            PurchaseRepository purchases,
            SubjectRepository subjects,
            CommentRepository comments,
            AuthorEmails authorEmails,
            CommentLocks locks,
            CommentWriter writer,
            String publicUrl) {
        this.runner = runner;
        this.authorizer = authorizer;
        this.transactions = transactions;
        this.purchases = purchases;
        this.subjects = subjects;
        this.comments = comments;
        this.authorEmails = authorEmails;
        this.locks = locks;
        this.writer = writer;
        this.publicUrl = publicUrl;
    }

    @Override
    public <E> Result<Issued, E> create(Caller caller, NewPurchase command, ErrorMapper<E> errors) {
        return runner.write(caller, command, errors, this::issue);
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
    public <E> Result<PurchaseId, E> delete(Caller caller, Deletion command, ErrorMapper<E> errors) {
        return runner.write(caller, command, errors, this::delete);
    }

    private PurchaseId delete(Deletion command, UnitOfWork work) {
        Failure missing = Reason.PURCHASE_DOES_NOT_EXIST.at("id");
        Purchase purchase = authorizer.require(work.caller(), MANAGE, purchases.find(command.id()), missing);
        if (!purchases.delete(purchase.id())) {
            throw missing.refusal();
        }
        work.record(new PurchaseDeleted(purchase));
        return purchase.id();
    }

    private Issued issue(NewPurchase command, UnitOfWork work) {
        Purchase given = Purchase.create(command, work.now());
        Purchase purchase = given.buyer()
                .confirmedEmail()
                .map(email -> given.withBuyer(guestWith(email, given.buyerId())))
                .orElse(given);
        lockProducts(purchase, work.caller());
        Token token = Token.forPurchase();
        if (!purchases.insert(purchase, token.digest())) {
            throw Reason.REFERENCE_TAKEN.at("reference", purchase.reference()).refusal();
        }
        work.record(new PurchaseRecorded(purchase));
        if (purchase.customerId() != null) {
            comments.reviewsBy(purchase.productIds(), purchase.customerId())
                    .forEach(review -> markVerified(review, purchase, work));
        }
        return new Issued(purchase, token, publicUrl + REVIEW_PATH);
    }

    /** Returns the id of the guest who has this email. If there is none yet, it is the new id. */
    private String guestWith(EmailAddress email, String newId) {
        transactions.lock("buyer " + email.value());
        String id = authorEmails.confirmedBy(email.digest()).stream()
                .filter(Actor::isBuyerId)
                .findFirst()
                .orElse(newId);
        authorEmails.add(AuthorEmail.confirmed(id, email));
        return id;
    }

    private void lockProducts(Purchase purchase, Caller caller) {
        if (!locks.lockSubjects(authorizer.visible(caller, subjects.findAll(purchase.productIds())).stream())
                .containsAll(purchase.productIds())) {
            throw Reason.PRODUCT_DOES_NOT_EXIST.at("productIds").refusal();
        }
    }

    private void markVerified(Comment before, Purchase purchase, UnitOfWork work) {
        Comment after = before.verify(purchase.incentivized());
        if (!after.equals(before)) {
            writer.replace(before, after, work);
            // The entry belongs to the review's author, so it must not hold the order's reference.
            work.record(new CommentMarked(after), InternalCommand.of("purchaseCreate", MANAGE));
        }
    }
}
