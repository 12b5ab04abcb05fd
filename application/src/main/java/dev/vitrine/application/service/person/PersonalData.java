package dev.vitrine.application.service.person;

import static java.util.stream.Collectors.toSet;

import dev.vitrine.application.person.People;
import dev.vitrine.domain.audit.AuditEntry;
import dev.vitrine.domain.comment.Author;
import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.comment.CommentId;
import dev.vitrine.domain.comment.Report;
import dev.vitrine.domain.comment.Vote;
import dev.vitrine.domain.person.Person;
import dev.vitrine.domain.purchase.Purchase;
import dev.vitrine.domain.value.EmailAddress;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** The rows of a person that an export shows and an erasure counts. */
record PersonalData(
        List<Comment> comments,
        List<CastVote> votes,
        List<Report> reports,
        List<Purchase> purchases,
        List<AuditEntry> auditEntries) {
    List<CommentId> commentIds() {
        return comments.stream().map(Comment::id).toList();
    }

    /** Includes the public names that they chose and later replaced, which the audit log has. */
    List<String> namesOf(Person person) {
        return Stream.concat(namesOn(authors(), person), chosenNamesOf(person))
                .distinct()
                .toList();
    }

    /** Leaves out the names that they only chose for a comment, since anyone can choose another person's name. */
    List<String> vouchedNamesOf(Person person) {
        Set<String> chosen = chosenNamesOf(person).collect(toSet());
        Stream<Author> vouched =
                comments.stream().map(Comment::author).filter(author -> !chosen.contains(author.name()));
        return namesOn(Stream.concat(vouched, purchases.stream().map(Purchase::buyer)), person)
                .distinct()
                .toList();
    }

    private Stream<String> namesOn(Stream<Author> authors, Person person) {
        return Stream.concat(
                        authors.map(Author::name),
                        auditEntries.stream()
                                .map(entry -> entry.disclosedTo(person).actorName()))
                .filter(Objects::nonNull);
    }

    private Stream<String> chosenNamesOf(Person person) {
        return auditEntries.stream()
                .flatMap(entry -> Stream.ofNullable(
                        entry.disclosedTo(person).params().values().get("authorName")))
                .map(name -> name.toString().strip());
    }

    List<EmailAddress> emails() {
        return authors()
                .flatMap(author -> EmailAddress.of(author.email()).stream())
                .distinct()
                .toList();
    }

    Stream<Author> authors() {
        return Stream.concat(
                comments.stream().map(Comment::author), purchases.stream().map(Purchase::buyer));
    }

    int longestList() {
        return Stream.of(comments, votes, reports, purchases, auditEntries)
                .mapToInt(List::size)
                .max()
                .orElseThrow();
    }

    People.Erased counts() {
        int photos =
                comments.stream().mapToInt(comment -> comment.photos().size()).sum();
        return new People.Erased(
                comments.size(), photos, votes.size(), reports.size(), purchases.size(), auditEntries.size());
    }

    record CastVote(String voterId, CommentId commentId, Vote vote) {}
}
