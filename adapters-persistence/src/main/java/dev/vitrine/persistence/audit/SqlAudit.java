package dev.vitrine.persistence.audit;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.vitrine.application.audit.spi.AuditRepository;
import dev.vitrine.domain.audit.AuditEntry;
import dev.vitrine.domain.audit.Params;
import dev.vitrine.persistence.database.Database;
import java.io.UncheckedIOException;
import java.util.List;
import org.jdbi.v3.core.statement.PreparedBatch;

/** The audit_entry table. Parameters are kept as JSON text. */
public final class SqlAudit implements AuditRepository {
    private static final ObjectMapper JSON = new ObjectMapper();

    private final Database database;

    public SqlAudit(Database database) {
        this.database = database;
    }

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
                    write(entry.params()),
                    entry.createdAt()));
            return batch.execute();
        });
    }

    private static String write(Params params) {
        try {
            return JSON.writeValueAsString(params.values());
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }
}
