package dev.vitrine.application.service.imports;

import dev.vitrine.application.spi.AuthorEmails;
import dev.vitrine.application.spi.CommentRepository;
import dev.vitrine.application.spi.Tombstones;
import dev.vitrine.domain.access.Actor;
import dev.vitrine.domain.comment.Author;
import dev.vitrine.domain.imports.CommentEntry;
import dev.vitrine.domain.person.AuthorEmail;
import dev.vitrine.domain.person.Person;
import dev.vitrine.domain.value.Digest;
import dev.vitrine.domain.value.EmailAddress;
import dev.vitrine.domain.value.Ids;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Decides who wrote an imported row. The same name with the same email is one author. A row with no email, or with a
 * placeholder, is an author of its own. Ids are public, so they are not made from the email.
 */
public final class ImportedAuthors {
    private final AuthorEmails emails;
    private final CommentRepository comments;
    private final Tombstones tombstones;

    public ImportedAuthors(AuthorEmails emails, CommentRepository comments, Tombstones tombstones) {
        this.emails = emails;
        this.comments = comments;
        this.tombstones = tombstones;
    }

    String idOf(CommentEntry entry, Instant now) {
        String exported = entry.original() == null ? null : entry.original().authorId();
        if (exported != null && (!Author.isImportedReviewer(exported) || Actor.claim(entry.authorEmail()) == null)) {
            return exported;
        }
        // Older exports give one id to all the names at an email, so only the first of them keeps it.
        return entry.personalEmail()
                .flatMap(email -> emails.importedAuthor(email.digest(), nameOf(entry)))
                .or(() -> Optional.ofNullable(exported).filter(this::isUnused))
                .orElseGet(() -> Ids.next(Actor.IMPORTED_PREFIX, now));
    }

    /** Call this when the author's comment is saved. A guest from Vitrine's own export stays the guest of their email. */
    void remember(Author author) {
        EmailAddress.personal(author.email()).ifPresent(email -> {
            if (Author.isImportedReviewer(author.id())) {
                emails.add(AuthorEmail.imported(author.id(), email, author.name()));
            } else if (Actor.isBuyerId(author.id())) {
                emails.add(AuthorEmail.confirmed(author.id(), email));
            }
        });
    }

    boolean isAnyoneErased() {
        return !tombstones.isEmpty();
    }

    /** Whether the row, or its author, was erased. What a person wrote after their erasure may come in. */
    boolean isErased(CommentEntry entry, List<Digest> rowKeys) {
        var digests = new ArrayList<>(rowKeys);
        entry.personalEmail()
                .ifPresent(email -> digests.addAll(
                        List.of(email.digest(), Tombstones.ofImportedAuthor(email.digest(), nameOf(entry)))));
        Optional.ofNullable(entry.original())
                .map(CommentEntry.Original::authorId)
                .filter(id -> !Author.isImportedReviewer(id) || Actor.claim(entry.authorEmail()) == null)
                .ifPresent(id -> digests.add(Tombstones.ofAuthor(id)));
        return tombstones
                .erasedAt(digests)
                .filter(time -> entry.createdAt() == null || !entry.createdAt().isAfter(time))
                .isPresent();
    }

    private boolean isUnused(String authorId) {
        return comments.commentsOf(new Person(Set.of(authorId), null), 1).isEmpty()
                && emails.of(List.of(authorId)).isEmpty();
    }

    private static Digest nameOf(CommentEntry entry) {
        return AuthorEmail.digestOfName(Actor.claim(entry.authorName()));
    }
}
