package dev.vitrine.application.service.person;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import dev.vitrine.application.spi.AuthorEmails;
import dev.vitrine.application.spi.CommentRepository;
import dev.vitrine.application.spi.ImportRecords;
import dev.vitrine.application.spi.Tombstones;
import dev.vitrine.application.spi.UsageRepository;
import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.comment.CommentId;
import dev.vitrine.domain.imports.ImportRecord;
import dev.vitrine.domain.person.AuthorEmail;
import dev.vitrine.domain.person.Person;
import dev.vitrine.domain.value.Digest;
import dev.vitrine.domain.value.EmailAddress;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Forgets who a person was, and leaves the tombstones that keep an old file from bringing them back. */
public final class IdentityEraser {
    private final AuthorEmails emails;
    private final CommentRepository comments;
    private final ImportRecords importRecords;
    private final UsageRepository usage;
    private final Tombstones tombstones;

    public IdentityEraser(
            AuthorEmails emails,
            CommentRepository comments,
            ImportRecords importRecords,
            UsageRepository usage,
            Tombstones tombstones) {
        this.emails = emails;
        this.comments = comments;
        this.importRecords = importRecords;
        this.usage = usage;
        this.tombstones = tombstones;
    }

    boolean hasAtLeast(Person person, int limit) {
        return importedAtEmailOf(person, limit).size() == limit;
    }

    /** Call this before the comments are removed. A placeholder is never banned, since other people will come with it. */
    void ban(Person person, List<Comment> theirs, int limit, Instant now) {
        Map<CommentId, Comment> byId = theirs.stream().collect(toMap(Comment::id, comment -> comment));
        var digests = new HashSet<Digest>();
        for (ImportRecord record : importRecords.findAll(byId.keySet())) {
            digests.add(record.key());
            digests.addAll(ImportRecord.portableKeysOf(requireNonNull(byId.get(record.commentId())), record.content()));
            Optional.ofNullable(record.sourceId()).ifPresent(digests::add);
        }
        byId.keySet().forEach(id -> digests.add(Tombstones.ofComment(id)));
        person.authorIds().forEach(id -> digests.add(Tombstones.ofAuthor(id)));
        Optional.ofNullable(person.email())
                .flatMap(email -> EmailAddress.personal(email.value()))
                .ifPresent(email -> digests.add(email.digest()));
        tombstones.add(digests, now);
        importedAtEmailOf(person, limit).forEach(emails::delete);
    }

    /** The last step, since an erasure that was cut short needs the emails in order to find the person again. */
    void forget(Person person, Instant now) {
        List<AuthorEmail> own = emails.of(person.authorIds());
        own.forEach(emails::delete);
        List<Digest> abandoned = own.stream()
                .filter(AuthorEmail::isConfirmed)
                .map(AuthorEmail::email)
                .filter(this::isNobodys)
                .toList();
        Stream<Digest> importedNames = own.stream()
                .flatMap(entry -> Stream.ofNullable(entry.importedName())
                        .map(name -> Tombstones.ofImportedAuthor(entry.email(), name)));
        tombstones.add(Stream.concat(abandoned.stream(), importedNames).toList(), now);
        comments.deleteHolds(
                Stream.concat(person.keys().stream(), abandoned.stream().map(Digest::hex))
                        .toList());
        usage.deleteOf(person.authorIds());
    }

    private boolean isNobodys(Digest email) {
        return emails.confirmedBy(email).isEmpty()
                && emails.importedWith(email, 1).isEmpty();
    }

    private List<AuthorEmail> importedAtEmailOf(Person person, int limit) {
        Digest email = person.emailDigest();
        return email == null ? List.of() : emails.importedWith(email, limit);
    }
}
