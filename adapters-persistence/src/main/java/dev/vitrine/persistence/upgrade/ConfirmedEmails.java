package dev.vitrine.persistence.upgrade;

import dev.vitrine.domain.access.Actor;
import dev.vitrine.domain.value.Digest;
import dev.vitrine.domain.value.EmailAddress;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;

/**
 * Works out which emails the accounts have confirmed. Up to schema version 13, a row does not say whether its email
 * came from a JWT or from an order. Where it could be either, it does not count as confirmed.
 */
record ConfirmedEmails(Handle sql, Set<Digest> placeholders) {
    static final String INSERT =
            "INSERT INTO author_email (email_digest, name_digest, author_id) VALUES (?, ?, ?) ON CONFLICT DO NOTHING";

    void fill() {
        try (var confirmed = new Batch(sql, INSERT)) {
            fromComments(confirmed);
            fromAuditLog(confirmed);
        }
    }

    private void fromComments(Batch confirmed) {
        sql.createQuery(
                        "SELECT id, author_id, search_email, mod(flags, 2) FROM comment WHERE author_origin = 'SIGNED_IN' AND search_email IS NOT NULL")
                .setFetchSize(Batch.SIZE)
                .map((row, context) ->
                        new Written(row.getString(1), row.getString(2), row.getString(3), row.getInt(4) == 1))
                .forEach(comment -> EmailAddress.personal(comment.email())
                        .map(EmailAddress::digest)
                        .ifPresent(email -> {
                            if (comment.verified() && wasOnAnOrder(comment.authorId(), email)) {
                                sql.execute(
                                        "UPDATE comment SET author_origin = 'REVIEW_LINK' WHERE id = ?", comment.id());
                            } else {
                                confirmed.add(email.hex(), "", comment.authorId());
                            }
                        }));
    }

    /** A link cannot vote or report, so those entries always have the email of a JWT. */
    private void fromAuditLog(Batch confirmed) {
        sql.createQuery("""
                        SELECT DISTINCT person_id, person_email, mutation_name IN ('commentVote', 'commentReport') FROM audit_entry a
                        WHERE person_email IS NOT NULL AND actor_id = person_id
                          AND (mutation_name IN ('commentVote', 'commentReport') OR NOT EXISTS (SELECT 1 FROM comment c WHERE c.id = a.object_id))""")
                .setFetchSize(Batch.SIZE)
                .map((row, context) -> new Act(row.getString(1), new Digest(row.getString(2)), row.getBoolean(3)))
                .filter(act -> !placeholders.contains(act.email())
                        && (act.signedIn()
                                || Actor.isBuyerId(act.authorId())
                                || !wasOnAnOrder(act.authorId(), act.email())))
                .forEach(act -> confirmed.add(act.email().hex(), "", act.authorId()));
    }

    /** The audit log also knows the purchases that were deleted. */
    private boolean wasOnAnOrder(String authorId, Digest email) {
        Stream<Digest> existing = sql
                .select(
                        "SELECT search_email FROM purchase WHERE buyer_id = ? AND search_email || '' IS NOT NULL",
                        authorId)
                .mapTo(String.class)
                .list()
                .stream()
                .map(text -> new EmailAddress(text).digest());
        Stream<Digest> logged = sql
                .select(
                        "SELECT person_email FROM audit_entry WHERE person_id = ? AND left(object_id, 9) = 'purchase_'",
                        authorId)
                .mapTo(String.class)
                .list()
                .stream()
                .filter(Objects::nonNull)
                .map(Digest::new);
        return Stream.concat(existing, logged).anyMatch(email::equals);
    }

    private record Written(String id, String authorId, String email, boolean verified) {}

    private record Act(String authorId, Digest email, boolean signedIn) {}
}
