package dev.vitrine.persistence.repository;

import static java.util.Comparator.comparing;

import com.fasterxml.jackson.core.type.TypeReference;
import dev.vitrine.application.spi.AuditRepository;
import dev.vitrine.domain.audit.AuditEntry;
import dev.vitrine.domain.audit.Params;
import dev.vitrine.domain.catalog.SubjectId;
import dev.vitrine.domain.page.Page;
import dev.vitrine.domain.page.Window;
import dev.vitrine.domain.person.Person;
import dev.vitrine.domain.value.Ids;
import dev.vitrine.persistence.database.Database;
import dev.vitrine.persistence.database.Digests;
import dev.vitrine.persistence.database.JsonText;
import dev.vitrine.persistence.database.SqlTimes;
import dev.vitrine.persistence.database.Where;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jdbi.v3.core.statement.PreparedBatch;
import org.jdbi.v3.core.statement.StatementContext;
import org.jspecify.annotations.Nullable;

/** The audit_entry table. Parameters are kept as JSON text. */
public record SqlAudit(Database database) implements AuditRepository {
    private static final TypeReference<Map<String, @Nullable Object>> PARAMS = new TypeReference<>() {};

    @Override
    public void append(List<AuditEntry> entries) {
        database.write(sql -> {
            PreparedBatch batch = sql.prepareBatch("""
                    INSERT INTO audit_entry
                        (id, mutation_id, mutation_name, object_id, changed_id, actor_id, api, params, created_at,
                                             actor_name, subject_id, subject_title, person_id, person_email)
                    VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)
                    """);
            entries.forEach(entry -> batch.bind(0, entry.id())
                    .bind(1, entry.mutationId())
                    .bind(2, entry.mutationName())
                    .bind(3, entry.objectId())
                    .bind(4, entry.changedId())
                    .bind(5, entry.actorId())
                    .bind(6, entry.api())
                    .bind(7, JsonText.write(entry.params().values()))
                    .bind(8, entry.createdAt())
                    .bind(9, entry.actorName())
                    .bind(10, entry.subjectId())
                    .bind(11, entry.subjectTitle())
                    .bind(12, entry.personId())
                    .bind(13, Digests.hexOf(entry.personEmail()))
                    .add());
            return batch.execute();
        });
    }

    @Override
    public Page<AuditEntry> list(@Nullable String objectId, Window<AuditEntry> window) {
        Where where = new Where().andLeading("object_id", objectId).andIfGiven("id < ?", window.afterKey());
        String order = objectId == null ? "id DESC" : "object_id DESC, id DESC";
        return window.pageOf(database.read(sql -> where.page(sql, "SELECT * FROM audit_entry", order, window)
                .map(SqlAudit::read)
                .list()));
    }

    @Override
    public Page<AuditEntry> historyOf(SubjectId subject, Window<AuditEntry> window) {
        Where where = new Where().andLeading("subject_id", subject.value()).andIfGiven("id < ?", window.afterKey());
        return window.pageOf(
                database.read(sql -> where.page(sql, "SELECT * FROM audit_entry", "subject_id DESC, id DESC", window)
                        .map(SqlAudit::read)
                        .list()));
    }

    @Override
    public boolean deleteSomeBefore(Instant cutoff) {
        return database.write(sql -> sql.execute(
                        "DELETE FROM audit_entry WHERE id IN (SELECT id FROM audit_entry WHERE id < ? ORDER BY id LIMIT 1000)",
                        Ids.boundary(AuditEntry.ID_PREFIX, cutoff))
                > 0);
    }

    @Override
    public List<AuditEntry> entriesOf(Person person, int limit) {
        // Every erased actor has this id, so it finds nobody's entries.
        List<String> actors = person.authorIds().stream()
                .filter(id -> !id.equals(AuditEntry.ERASED_ACTOR))
                .toList();
        return Stream.concat(Stream.of(new Where().andAnyOf("actor_id = %s", actors)), Where.ownedBy(person))
                .flatMap(where -> select(where, "LIMIT " + limit).stream())
                .distinct()
                .sorted(comparing(AuditEntry::id))
                .limit(limit)
                .toList();
    }

    @Override
    public List<AuditEntry> entriesOn(Collection<String> objectIds, String mutationName) {
        return select(new Where().andAnyOf("object_id = %s", objectIds).and("mutation_name = ?", mutationName), "");
    }

    @Override
    public void redact(AuditEntry entry) {
        database.write(sql -> sql.execute(
                "UPDATE audit_entry SET params = ?, actor_id = ?, actor_name = ?, person_id = ?, person_email = ? WHERE id = ?",
                JsonText.write(entry.params().values()),
                entry.actorId(),
                entry.actorName(),
                entry.personId(),
                Digests.hexOf(entry.personEmail()),
                entry.id()));
    }

    private List<AuditEntry> select(Where where, String ending) {
        return database.read(sql -> where.select(sql, "SELECT * FROM audit_entry", ending)
                .map(SqlAudit::read)
                .list());
    }

    private static AuditEntry read(ResultSet row, StatementContext context) throws SQLException {

        return new AuditEntry(
                row.getString("id"),
                row.getString("mutation_id"),
                row.getString("mutation_name"),
                row.getString("object_id"),
                row.getString("changed_id"),
                row.getString("actor_id"),
                row.getString("api"),
                new Params(JsonText.read(row.getString("params"), PARAMS)),
                SqlTimes.read(row, "created_at"),
                row.getString("actor_name"),
                row.getString("subject_id"),
                row.getString("subject_title"),
                row.getString("person_id"),
                Digests.parse(row.getString("person_email")));
    }
}
