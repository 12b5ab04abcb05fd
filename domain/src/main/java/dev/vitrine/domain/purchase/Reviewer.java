package dev.vitrine.domain.purchase;

import static java.util.stream.Collectors.toSet;

import dev.vitrine.domain.access.Actor;
import dev.vitrine.domain.catalog.SubjectId;
import dev.vitrine.domain.comment.Author;
import dev.vitrine.domain.value.EmailAddress;
import java.util.Collection;
import java.util.Collections;
import java.util.Set;
import java.util.stream.Stream;

/**
 * An author, as the rule of one review for each buyer of a product sees them.
 *
 * <p>A shared email stops a second review only if a review link is involved. Two accounts that both sign in are two
 * people. The rule never makes anyone the author of another's review.
 *
 * @param emails the email on their review, and those on their own orders of this product
 */
public record Reviewer(String authorId, Set<EmailAddress> emails, boolean usesLink) {
    /** The purchases may be anyone's. Only this author's purchases of this product count. */
    public static Reviewer of(Author author, SubjectId product, Collection<Purchase> purchases) {
        Stream<String> onOrders = purchases.stream()
                .filter(purchase -> purchase.verifies(author.id(), product))
                .map(Purchase::email);
        return new Reviewer(
                author.id(),
                Stream.concat(Stream.of(author.email()), onOrders)
                        .flatMap(email -> EmailAddress.personal(email).stream())
                        .collect(toSet()),
                author.origin() == Author.Origin.REVIEW_LINK || Actor.isBuyerId(author.id()));
    }

    /** The answer is the same whichever of the two writes first. */
    public boolean isSameBuyerAs(Reviewer other) {
        return authorId.equals(other.authorId)
                || ((usesLink || other.usesLink) && !Collections.disjoint(emails, other.emails));
    }
}
