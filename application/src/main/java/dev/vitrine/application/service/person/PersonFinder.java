package dev.vitrine.application.service.person;

import static java.util.Comparator.comparing;

import dev.vitrine.application.person.People;
import dev.vitrine.application.spi.AuditRepository;
import dev.vitrine.application.spi.AuthorEmails;
import dev.vitrine.application.spi.CommentRepository;
import dev.vitrine.application.spi.PurchaseRepository;
import dev.vitrine.application.spi.ReportRepository;
import dev.vitrine.application.spi.VoteRepository;
import dev.vitrine.domain.access.Actor;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.failure.Violations;
import dev.vitrine.domain.person.AuthorEmail;
import dev.vitrine.domain.person.Person;
import dev.vitrine.domain.purchase.Purchase;
import dev.vitrine.domain.value.Digest;
import dev.vitrine.domain.value.EmailAddress;
import dev.vitrine.domain.value.TextRule;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out who a query names, and looks up their rows. Every look-up reads an index. */
public final class PersonFinder {
    static final int ALL = Integer.MAX_VALUE;

    private final AuthorEmails emails;
    private final CommentRepository comments;
    private final VoteRepository votes;
    private final ReportRepository reports;
    private final PurchaseRepository purchases;
    private final AuditRepository audit;

    public PersonFinder(
            AuthorEmails emails,
            CommentRepository comments,
            VoteRepository votes,
            ReportRepository reports,
            PurchaseRepository purchases,
            AuditRepository audit) {
        this.emails = emails;
        this.comments = comments;
        this.votes = votes;
        this.reports = reports;
        this.purchases = purchases;
        this.audit = audit;
    }

    Person find(People.PersonQuery who) {
        Optional<String> id = given("authorId", who.authorId());
        Optional<EmailAddress> email = given("email", who.email()).map(EmailAddress::new);
        if (id.isEmpty() && email.isEmpty()) {
            throw Reason.PERSON_UNNAMED.at("email").refusal();
        }
        var ids = new HashSet<>(id.stream().toList());
        id.ifPresent(authorId -> ids.addAll(otherIdsOf(authorId)));
        email.ifPresent(address -> ids.addAll(emails.confirmedBy(address.digest())));
        return new Person(ids, email.orElse(null));
    }

    /** Up to {@code limit} rows of each kind. */
    PersonalData dataOf(Person person, int limit) {
        List<String> ids = person.authorIds().stream().sorted().toList();
        Stream<Purchase> orders = Stream.concat(
                ids.stream().flatMap(id -> purchases.purchasesOf(id).stream()),
                Stream.ofNullable(person.email()).flatMap(email -> purchases.findByEmail(email).stream()));
        return new PersonalData(
                comments.commentsOf(person, limit),
                ids.stream().flatMap(this::votesBy).limit(limit).toList(),
                ids.stream()
                        .flatMap(id -> reports.reportsBy(id).stream())
                        .limit(limit)
                        .toList(),
                orders.distinct().limit(limit).toList(),
                audit.entriesOf(person, limit));
    }

    /**
     * The guest at each email that the author confirmed, and whoever was imported with that email under a name that the
     * author's tokens or orders had. Another account, or another name in a file, is another person.
     */
    private Set<String> otherIdsOf(String authorId) {
        var author = new Person(Set.of(authorId), null);
        var ids = new HashSet<String>();
        for (AuthorEmail own : emails.of(List.of(authorId))) {
            if (own.isConfirmed()) {
                emails.confirmedBy(own.email()).stream()
                        .filter(Actor::isBuyerId)
                        .forEach(ids::add);
                ids.addAll(importedAs(author, own.email()));
            }
        }
        return ids;
    }

    private List<String> importedAs(Person author, Digest email) {
        if (emails.importedWith(email, 1).isEmpty()) {
            return List.of();
        }
        return dataOf(author, ALL).vouchedNamesOf(author).stream()
                .flatMap(name -> emails.importedAuthor(email, AuthorEmail.digestOfName(name)).stream())
                .toList();
    }

    private Stream<PersonalData.CastVote> votesBy(String id) {
        return votes.votesBy(id).entrySet().stream()
                .map(vote -> new PersonalData.CastVote(id, vote.getKey(), vote.getValue()))
                .sorted(comparing(vote -> vote.commentId().value()));
    }

    private static Optional<String> given(String field, @Nullable String text) {
        return Violations.check(violations -> Optional.ofNullable(new TextRule(field, 256).optional(text, violations)));
    }
}
