package dev.vitrine.persistence.audit;

import com.fasterxml.jackson.core.type.TypeReference;
import dev.vitrine.application.audit.spi.AuditRepository;
import dev.vitrine.domain.audit.AuditEntry;
import dev.vitrine.domain.audit.Params;
import dev.vitrine.domain.page.Page;
import dev.vitrine.domain.page.Window;
import dev.vitrine.domain.value.Ids;
import dev.vitrine.persistence.database.Database;
import dev.vitrine.persistence.database.JsonText;
import dev.vitrine.persistence.database.SqlTimes;
import dev.vitrine.persistence.database.Where;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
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
                        (id, mutation_id, mutation_name, object_id, changed_id, actor_id, api, params, created_at)
                    VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)
                    """);
            entries.forEach(entry -> batch.add(
                    entry.id(),
                    entry.mutationId(),
                    entry.mutationName(),
                    entry.objectId(),
                    entry.changedId(),
                    entry.actorId(),
                    entry.api(),
                    JsonText.write(entry.params().values()),
                    entry.createdAt()));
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
    public boolean deleteSomeBefore(Instant cutoff) {
        return database.write(sql -> sql.execute(
                        "DELETE FROM audit_entry WHERE id IN (SELECT id FROM audit_entry WHERE id < ? ORDER BY id LIMIT 1000)",
                        Ids.boundary(AuditEntry.ID_PREFIX, cutoff))
                > 0);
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
                SqlTimes.read(row, "created_at"));
    }
}
