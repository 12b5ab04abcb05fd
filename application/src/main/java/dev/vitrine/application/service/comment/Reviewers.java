package dev.vitrine.application.service.comment;

import static java.util.Objects.requireNonNull;

import dev.vitrine.application.call.Caller;
import dev.vitrine.application.comment.Comments;
import dev.vitrine.application.service.runner.Authorizer;
import dev.vitrine.application.spi.CommentRepository;
import dev.vitrine.application.spi.PurchaseRepository;
import dev.vitrine.domain.access.Ability;
import dev.vitrine.domain.access.Actor;
import dev.vitrine.domain.catalog.Subject;
import dev.vitrine.domain.catalog.SubjectId;
import dev.vitrine.domain.comment.Author;
import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.policy.ReviewLinkPolicy;
import dev.vitrine.domain.policy.Verdict;
import dev.vitrine.domain.purchase.Purchase;
import dev.vitrine.domain.purchase.Reviewer;
import dev.vitrine.domain.value.EmailAddress;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Allows each buyer one review of a product, and marks the reviews that a purchase verifies. Imports do not use this
 * class.
 */
public final class Reviewers {
    private final Authorizer authorizer;
    private final CommentRepository comments;
    private final PurchaseRepository purchases;

    public Reviewers(Authorizer authorizer, CommentRepository comments, PurchaseRepository purchases) {
        this.authorizer = authorizer;
        this.comments = comments;
        this.purchases = purchases;
    }

    /** Refuses a comment that has just got a rating if its author has already reviewed the product. */
    void requireFirstReview(Actor actor, Comment written) {
        List<SubjectId> product = List.of(written.subject().id());
        if (written.reviewerId() != null
                && !reviewsBy(actor, product, purchasesRelatedTo(actor, product))
                        .isEmpty()) {
            throw Reason.ALREADY_REVIEWED.at("rating").refusal();
        }
    }

    /** Marks a review as verified or as incentivized, where a purchase calls for it. A review link can only write reviews. */
    Comment markIfPurchased(Actor actor, Comment written) {
        ReviewLinkPolicy.requireReview(actor, written);
        if (written.reviewerId() == null) {
            return written;
        }
        SubjectId product = written.subject().id();
        List<Purchase> related = purchasesRelatedTo(actor, List.of(product));
        boolean bought =
                actor.link() != null || related.stream().anyMatch(purchase -> purchase.verifies(actor.id(), product));
        Comment verified = bought ? written.verify(false) : written;
        return related.stream().anyMatch(purchase -> purchase.offeredIncentiveTo(actor.id()))
                ? verified.incentivize()
                : verified;
    }

    Map<SubjectId, Comments.OwnReview> ownReviews(Caller caller, Collection<Subject> products) {
        boolean mayWrite = authorizer.allows(caller, Ability.CREATE_COMMENT)
                && !caller.actor().isAnonymous();
        List<SubjectId> ids = products.stream().map(Subject::id).toList();
        List<Comment> written =
                mayWrite ? reviewsBy(caller.actor(), ids, purchasesRelatedTo(caller.actor(), ids)) : List.of();
        var found = new HashMap<SubjectId, Comments.OwnReview>();
        for (Subject product : products) {
            List<Comment> reviews = written.stream()
                    .filter(review -> review.subject().id().equals(product.id()))
                    .toList();
            found.put(
                    product.id(),
                    new Comments.OwnReview(
                            reviews.stream()
                                    .filter(review ->
                                            review.isBy(caller.actor().id()) && authorizer.sees(caller, review))
                                    .findFirst()
                                    .orElse(null),
                            authorizer
                                    .verdict(caller, Ability.CREATE_COMMENT, product)
                                    .and(() -> Verdict.allowIf(reviews.isEmpty(), Reason.ALREADY_REVIEWED))));
        }
        return found;
    }

    /** The actor's own purchases of the products, and those that bear one of the same emails. */
    private List<Purchase> purchasesRelatedTo(Actor actor, List<SubjectId> products) {
        Predicate<Purchase> ofTheProducts = purchase -> products.stream().anyMatch(purchase::covers);
        List<Purchase> own =
                purchases.purchasesOf(actor.id()).stream().filter(ofTheProducts).toList();
        Stream<Purchase> sameEmail = emailsOf(actor, own).flatMap(email -> purchases.findByEmail(email).stream());
        return Stream.concat(own.stream(), sameEmail.filter(ofTheProducts))
                .distinct()
                .toList();
    }

    /** The reviews that count as this actor's one review of each product. */
    private List<Comment> reviewsBy(Actor actor, List<SubjectId> products, List<Purchase> related) {
        Stream<String> authorIds = Stream.concat(
                        Stream.of(actor.id()), related.stream().map(Purchase::buyerId))
                .distinct();
        return Stream.concat(
                        authorIds.flatMap(id -> comments.reviewsBy(products, id).stream()),
                        emailsOf(actor, related).flatMap(email -> comments.reviewsBy(products, email).stream()))
                .distinct()
                .filter(review -> {
                    SubjectId product = review.subject().id();
                    return Reviewer.of(Author.of(actor), product, related)
                            .isSameBuyerAs(Reviewer.of(requireNonNull(review.author()), product, related));
                })
                .toList();
    }

    private static Stream<EmailAddress> emailsOf(Actor actor, List<Purchase> orders) {
        return Stream.concat(Stream.of(actor.email()), orders.stream().map(Purchase::email))
                .flatMap(email -> EmailAddress.personal(email).stream())
                .distinct();
    }
}
