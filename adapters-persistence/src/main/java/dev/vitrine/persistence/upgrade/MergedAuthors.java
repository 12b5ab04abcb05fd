package dev.vitrine.persistence.upgrade;

import static java.util.stream.Collectors.toSet;

import dev.vitrine.domain.access.Actor;
import dev.vitrine.domain.comment.Author;
import dev.vitrine.domain.person.AuthorEmail;
import dev.vitrine.domain.purchase.PurchaseId;
import dev.vitrine.domain.value.Digest;
import dev.vitrine.domain.value.EmailAddress;
import dev.vitrine.domain.value.Ids;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/**
 * Up to schema version 13, all the imported rows with one email had one author, and so had all the guest orders with one
 * placeholder. This gives each person an id of their own. The first person of each group keeps the old id.
 */
final class MergedAuthors {
    private static final String ROWS = """
            SELECT id, author_id, author_name, search_email, CASE WHEN halves > 0 THEN subject_id END FROM comment
            WHERE search_email IS NOT NULL AND (left(author_id, 9) = 'imported_' OR left(author_id, 6) = 'buyer_')
            UNION ALL SELECT id, buyer_id, name, search_email, NULL FROM purchase
            WHERE search_email IS NOT NULL AND customer_id IS NULL
            ORDER BY 2, 1""";

    private final Handle sql;
    private final Set<Digest> placeholders = new HashSet<>();

    MergedAuthors(Handle sql) {
        this.sql = sql;
    }

    /** Also fills author_email for imported authors and guests. Returns the digests of the placeholders that it met. */
    Set<Digest> separate() {
        try (var emails = new Batch(sql, ConfirmedEmails.INSERT)) {
            var group = new ArrayList<Row>();
            sql.createQuery(ROWS)
                    .setFetchSize(Batch.SIZE)
                    .map((row, context) -> new Row(
                            row.getString(1), row.getString(2), row.getString(3), row.getString(4), row.getString(5)))
                    .filter(row -> row.isGuest() || Author.isImportedReviewer(row.authorId()))
                    .forEach(row -> {
                        if (!group.isEmpty() && !group.get(0).authorId().equals(row.authorId())) {
                            separate(group, emails);
                            group.clear();
                        }
                        group.add(row);
                    });
            separate(group, emails);
        }
        return placeholders;
    }

    private void separate(List<Row> ofOneId, Batch emails) {
        var ids = new HashMap<String, String>();
        var reviewed = new HashSet<String>();
        for (Row row : ofOneId) {
            String id = ids.computeIfAbsent(row.person(), person -> ids.isEmpty() ? row.authorId() : row.newAuthorId());
            if (!id.equals(row.authorId())) {
                move(row, id, row.reviewedProduct() != null && reviewed.add(id + row.reviewedProduct()));
            }
            Digest email = new EmailAddress(row.email()).digest();
            if (row.hasPlaceholder()) {
                placeholders.add(email);
            } else {
                emails.add(
                        email.hex(),
                        row.isGuest()
                                ? ""
                                : AuthorEmail.digestOfName(row.name()).hex(),
                        id);
            }
        }
        if (ids.size() > 1 || ofOneId.stream().anyMatch(Row::hasPlaceholder)) {
            detachDeleted(ofOneId);
        }
    }

    private void move(Row row, String id, boolean isFirstReview) {
        if (row.id().startsWith(PurchaseId.PREFIX)) {
            sql.execute("UPDATE purchase SET buyer_id = ? WHERE id = ?", id, row.id());
        } else {
            sql.execute(
                    "UPDATE comment SET author_id = ?, reviewer_id = ? WHERE id = ?",
                    id,
                    isFirstReview ? id : null,
                    row.id());
        }
        moveHistory(row.id(), row.authorId(), id);
    }

    /** Nothing tells whose a deleted comment was, so its audit entries get an id of their own. Their email still finds them. */
    private void detachDeleted(List<Row> ofOneId) {
        Row first = ofOneId.get(0);
        Set<String> existing = ofOneId.stream().map(Row::id).collect(toSet());
        sql
                .select("SELECT DISTINCT object_id FROM audit_entry WHERE person_id = ?", first.authorId())
                .mapTo(String.class)
                .list()
                .stream()
                .filter(objectId -> !existing.contains(objectId))
                .forEach(objectId -> moveHistory(objectId, first.authorId(), first.newAuthorId()));
    }

    private void moveHistory(String objectId, String oldId, String newId) {
        sql.execute(
                "UPDATE audit_entry SET person_id = ?, actor_id = CASE WHEN actor_id = ? THEN ? ELSE actor_id END WHERE object_id = ? AND person_id || '' = ?",
                newId,
                oldId,
                newId,
                objectId,
                oldId);
    }

    /** A comment or a purchase. */
    private record Row(
            String id,
            String authorId,
            @Nullable String name,
            String email,
            @Nullable String reviewedProduct) {
        boolean isGuest() {
            return Actor.isBuyerId(authorId);
        }

        boolean hasPlaceholder() {
            return EmailAddress.personal(email).isEmpty();
        }

        /** The same for the rows of one person. A guest's review can be joined to its purchase only by the name. */
        String person() {
            if (isGuest()) {
                return hasPlaceholder() ? AuthorEmail.digestOfName(name).hex() : "";
            }
            return hasPlaceholder()
                    ? id
                    : email + AuthorEmail.digestOfName(name).hex();
        }

        String newAuthorId() {
            return Ids.next(isGuest() ? Actor.BUYER_PREFIX : Actor.IMPORTED_PREFIX, Instant.now());
        }
    }
}
