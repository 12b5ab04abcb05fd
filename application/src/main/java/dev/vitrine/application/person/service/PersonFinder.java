package dev.vitrine.application.person.service;

import static java.util.Objects.requireNonNull;

import dev.vitrine.application.comment.spi.CommentRepository;
import dev.vitrine.application.comment.spi.ReportRepository;
import dev.vitrine.application.comment.spi.VoteRepository;
import dev.vitrine.application.person.People;
import dev.vitrine.application.person.spi.PersonTraces;
import dev.vitrine.application.purchase.spi.PurchaseRepository;
import dev.vitrine.domain.access.Actor;
import dev.vitrine.domain.comment.Author;
import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.comment.CommentId;
import dev.vitrine.domain.comment.Report;
import dev.vitrine.domain.comment.Vote;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.failure.Violations;
import dev.vitrine.domain.purchase.Purchase;
import dev.vitrine.domain.value.EmailAddress;
import dev.vitrine.domain.value.TextRule;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gathers all that belongs to a person. */
public record PersonFinder(
        CommentRepository comments,
        VoteRepository votes,
        ReportRepository reports,
        PurchaseRepository purchases,
        PersonTraces traces) {
    /**
     * An address leads to every id that was used with it. An id leads, through its addresses, only to the ids of guests and
     * imported authors: two accounts may share an address, and one of them must not reach the other.
     */
    Set<String> idsOf(People.PersonQuery who) {
        Optional<String> id = given("authorId", who.authorId());
        Optional<EmailAddress> email = given("email", who.email()).map(EmailAddress::new);
        if (id.isEmpty() && email.isEmpty()) {
            throw Reason.PERSON_UNNAMED.at("email").refusal();
        }
        var ids = new TreeSet<String>(id.stream().toList());
        Stream.concat(
                        holdings(ids).emails().stream().flatMap(this::idsWith),
                        traces.emailDigestsOf(ids).stream().flatMap(digest -> traces.idsWith(digest).stream()))
                .filter(other -> Actor.isBuyerId(other) || other.startsWith(Actor.IMPORTED_PREFIX))
                .toList()
                .forEach(ids::add);
        email.stream().flatMap(this::idsWith).forEach(ids::add);
        return ids;
    }

    Holdings holdings(Set<String> ids) {
        return new Holdings(
                ids.stream().flatMap(id -> comments.findByAuthor(id).stream()).toList(),
                ids.stream()
                        .flatMap(id -> votes.votesBy(id).entrySet().stream()
                                .map(vote -> new CastVote(id, vote.getKey(), vote.getValue())))
                        .toList(),
                ids.stream().flatMap(id -> reports.reportsBy(id).stream()).toList(),
                ids.stream().flatMap(id -> purchases.purchasesOf(id).stream()).toList());
    }

    private Stream<String> idsWith(EmailAddress address) {
        return Stream.of(
                        comments.findByEmail(address).stream()
                                .map(comment -> requireNonNull(comment.author()).id()),
                        purchases.findByEmail(address).stream().map(Purchase::buyerId),
                        traces.idsWith(address.digest()).stream())
                .flatMap(some -> some);
    }

    private static Optional<String> given(String field, @Nullable String text) {
        return Violations.check(violations -> Optional.ofNullable(new TextRule(field, 256).optional(text, violations)));
    }

    record CastVote(String voterId, CommentId commentId, Vote vote) {}

    record Holdings(List<Comment> comments, List<CastVote> votes, List<Report> reports, List<Purchase> purchases) {
        List<CommentId> commentIds() {
            return comments.stream().map(Comment::id).toList();
        }

        /** Each name and address that they have used. */
        Stream<Author> identities() {
            return Stream.concat(
                    comments.stream().map(Comment::author), purchases.stream().map(Purchase::buyer));
        }

        List<EmailAddress> emails() {
            return identities()
                    .flatMap(identity -> EmailAddress.of(identity.email()).stream())
                    .distinct()
                    .toList();
        }
    }
}
