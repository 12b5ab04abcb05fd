package dev.vitrine.application.service.person;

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

    List<String> namesOf(Person person) {
        return Stream.concat(
                        authors().map(Author::name),
                        auditEntries.stream()
                                .map(entry -> entry.disclosedTo(person).actorName()))
                .filter(Objects::nonNull)
                .distinct()
                .toList();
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
