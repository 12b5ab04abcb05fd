package dev.vitrine.persistence.upgrade;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.JsonNode;
import dev.vitrine.application.imports.ImportReport;
import dev.vitrine.domain.comment.Author;
import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.imports.ImportId;
import dev.vitrine.domain.person.Owner;
import dev.vitrine.domain.purchase.Purchase;
import dev.vitrine.domain.value.Records;
import dev.vitrine.domain.webhook.Delivery;
import dev.vitrine.persistence.database.Digests;
import dev.vitrine.persistence.database.JsonText;
import dev.vitrine.persistence.repository.SqlImports;
import dev.vitrine.persistence.retry.OutcomeJson;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.result.ResultIterable;

/** Fills the columns by which an erasure finds audit entries, deliveries, stored outcomes and import reports. */
record RowOwners(Handle sql) {
    void fill() {
        fillAuditEntries();
        fillDeliveries();
        fillOutcomes();
        rowsOf("SELECT id, report FROM import_job")
                .forEach(job -> SqlImports.indexQuotes(
                        sql,
                        new ImportId(job.getKey()),
                        JsonText.read(job.getValue(), new TypeReference<ImportReport>() {})));
    }

    /** The entries of schema version 1 have no email. Their comment has it, or a later entry about that comment. */
    private void fillAuditEntries() {
        try (var update = new Batch(sql, "UPDATE audit_entry SET person_email = ? WHERE id = ?")) {
            rowsOf(
                            "SELECT id, object_id FROM audit_entry WHERE person_email IS NULL AND person_id IS NOT NULL AND left(object_id, 8) = 'comment_'"
                                    + " AND mutation_name NOT IN ('commentVote', 'commentReport') AND person_id <> 'imported_shop'")
                    .forEach(entry -> ownerOf(entry.getValue())
                            .map(Owner::email)
                            .ifPresent(email -> update.add(email.hex(), entry.getKey())));
        }
    }

    private void fillDeliveries() {
        rowsOf("SELECT id, body FROM delivery WHERE person_id IS NOT NULL").forEach(delivery -> {
            String commentId = JsonText.read(delivery.getValue(), new TypeReference<JsonNode>() {})
                    .at("/data/id")
                    .asText();
            ownerOf(commentId)
                    .ifPresent(owner -> sql.execute(
                            "UPDATE delivery SET person_id = ?, person_email = ? WHERE id = ?",
                            owner.authorId(),
                            Digests.hexOf(owner.email()),
                            delivery.getKey()));
        });
    }

    private void fillOutcomes() {
        try (var insert = new Batch(sql, "INSERT INTO idempotency_owner (owner_key, record_id) VALUES (?, ?)")) {
            rowsOf("SELECT id, outcome FROM idempotency_record WHERE outcome IS NOT NULL")
                    .forEach(record -> ownersIn(OutcomeJson.read(record.getValue()))
                            .flatMap(owner -> owner.keys().stream())
                            .distinct()
                            .forEach(key -> insert.add(key, record.getKey())));
        }
    }

    private Stream<Owner> ownersIn(Object outcome) {
        return Stream.of(
                        Records.allIn(outcome, Comment.class)
                                .flatMap(comment -> ownerOf(comment.id().value())
                                        .or(() -> Optional.ofNullable(comment.author())
                                                .map(Author::asOwner))
                                        .stream()),
                        Records.allIn(outcome, Purchase.class)
                                .map(purchase -> loggedOwnerOf(purchase.id().value())
                                        .orElse(purchase.buyer().asOwner())),
                        Records.allIn(outcome, Delivery.class)
                                .flatMap(
                                        delivery -> findOwner(
                                                "delivery WHERE id = ?",
                                                delivery.id().value())
                                                .stream()))
                .flatMap(owners -> owners);
    }

    /** The owner of a comment now that merged authors are separate, also if it has been deleted. */
    private Optional<Owner> ownerOf(String commentId) {
        return sql.select(
                        "SELECT author_id, search_email FROM comment WHERE id = ? AND author_id || '' IS NOT NULL",
                        commentId)
                .map((row, context) -> Owner.of(row.getString(1), row.getString(2)))
                .findOne()
                .or(() -> loggedOwnerOf(commentId));
    }

    private Optional<Owner> loggedOwnerOf(String objectId) {
        return findOwner(
                "audit_entry WHERE object_id = ? AND mutation_name NOT IN ('commentVote', 'commentReport')", objectId);
    }

    /** Among the rows with the id of the oldest row, one that has an email is preferred. */
    private Optional<Owner> findOwner(String tableAndCondition, String id) {
        List<Owner> owners = sql.select(
                        "SELECT person_id, person_email FROM " + tableAndCondition
                                + " AND person_id || '' IS NOT NULL ORDER BY id || ''",
                        id)
                .map((row, context) -> new Owner(row.getString(1), Digests.parse(row.getString(2))))
                .list();
        return owners.stream()
                .filter(owner -> owner.email() != null
                        && owner.authorId().equals(owners.get(0).authorId()))
                .findFirst()
                .or(() -> owners.stream().findFirst());
    }

    private ResultIterable<Map.Entry<String, String>> rowsOf(String twoColumns) {
        return sql.createQuery(twoColumns)
                .setFetchSize(Batch.SIZE)
                .map((row, context) -> Map.entry(row.getString(1), row.getString(2)));
    }
}
