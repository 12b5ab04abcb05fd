package dev.vitrine.application.comment.service;

import static java.util.Objects.requireNonNull;

import dev.vitrine.application.call.Caller;
import dev.vitrine.application.call.service.Authorizer;
import dev.vitrine.application.comment.Comments;
import dev.vitrine.application.comment.spi.CommentRepository;
import dev.vitrine.application.comment.spi.PurchaseLookup;
import dev.vitrine.domain.access.Ability;
import dev.vitrine.domain.access.Actor;
import dev.vitrine.domain.catalog.Subject;
import dev.vitrine.domain.catalog.SubjectId;
import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.policy.ReviewLinkPolicy;
import dev.vitrine.domain.policy.Verdict;
import dev.vitrine.domain.purchase.Purchase;
import dev.vitrine.domain.value.EmailAddress;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Allows one review of a product for each buyer, and marks verified ones. Imports bypass it. */
public record Reviewers(Authorizer authorizer, CommentRepository comments, PurchaseLookup purchases) {
    /**
     * Checks what the actor has written, and marks it if they bought the product.
     *
     * @param wasReview whether it had a rating before this change
     */
    Comment checkAndVerify(Actor actor, Comment written, boolean wasReview) {
        ReviewLinkPolicy.requireReview(actor, written);
        SubjectId product = written.subject().id();
        if (written.reviewerId() == null) {
            return written;
        }
        if (!wasReview && !reviewsBy(actor, List.of(product)).isEmpty()) {
            throw Reason.ALREADY_REVIEWED.at("rating").refusal();
        }
        if (actor.link() != null) {
            return written.verify(actor.link().incentivized());
        }
        List<Purchase> bought = purchases.purchasesOf(actor.id()).stream()
                .filter(purchase -> purchase.verifies(actor.id(), product))
                .toList();
        return bought.isEmpty() ? written : written.verify(bought.stream().anyMatch(Purchase::incentivized));
    }

    Map<SubjectId, Comments.OwnReview> ownReviews(Caller caller, Collection<Subject> products) {
        boolean mayWrite = authorizer.allows(caller, Ability.CREATE_COMMENT)
                && !caller.actor().isAnonymous();
        List<Comment> written = mayWrite
                ? reviewsBy(caller.actor(), products.stream().map(Subject::id).toList())
                : List.of();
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

    /**
     * The reviews that count as this actor's one. An address links a guest with an account, and a link with whatever was
     * written under its address. That only prevents a second review: it makes nobody the author of another's.
     */
    private List<Comment> reviewsBy(Actor actor, List<SubjectId> products) {
        var found = new LinkedHashSet<>(comments.reviewsBy(products, actor.id()));
        List<EmailAddress> addresses = Stream.concat(
                        Stream.ofNullable(actor.email()),
                        purchases.purchasesOf(actor.id()).stream().map(Purchase::email))
                .flatMap(email -> EmailAddress.of(email).stream())
                .distinct()
                .toList();
        for (EmailAddress address : addresses) {
            comments.reviewsBy(products, address).stream()
                    .filter(review -> actor.link() != null || Actor.isBuyerId(requireNonNull(review.reviewerId())))
                    .forEach(found::add);
            if (Actor.isBuyerId(actor.id())) {
                purchases.findByEmail(address).stream()
                        .map(Purchase::buyerId)
                        .distinct()
                        .forEach(id -> found.addAll(comments.reviewsBy(products, id)));
            }
        }
        return List.copyOf(found);
    }
}
