package dev.vitrine.persistence.repository;

import com.fasterxml.jackson.core.type.TypeReference;
import dev.vitrine.application.imports.ImportJob;
import dev.vitrine.application.imports.ImportQuotes;
import dev.vitrine.application.imports.ImportReport;
import dev.vitrine.application.spi.ImportRepository;
import dev.vitrine.domain.imports.ImportId;
import dev.vitrine.domain.page.Page;
import dev.vitrine.domain.page.Window;
import dev.vitrine.domain.value.Digest;
import dev.vitrine.persistence.database.Database;
import dev.vitrine.persistence.database.JsonText;
import dev.vitrine.persistence.database.SqlTimes;
import dev.vitrine.persistence.database.Where;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.PreparedBatch;
import org.jdbi.v3.core.statement.StatementContext;

/** The import_job table. A report is kept as JSON text, so its record can gain fields but not rename them. */
public record SqlImports(Database database) implements ImportRepository {

    @Override
    public void save(ImportJob job, Instant now) {
        Object[] values = {
            job.status(),
            job.progress().done(),
            job.progress().total(),
            JsonText.write(job.report()),
            now,
            job.id().value()
        };
        database.write(sql -> sql.execute(
                                "UPDATE import_job SET status = ?, done = ?, total = ?, report = ?, saved_at = ? WHERE id = ?",
                                values)
                        > 0
                || sql.execute(
                                "INSERT INTO import_job (status, done, total, report, saved_at, id) VALUES (?, ?, ?, ?, ?, ?)",
                                values)
                        > 0);
        if (!job.report().problems().isEmpty()) {
            database.write(sql -> indexQuotes(sql, job.id(), job.report()));
        }
    }

    public static int[] indexQuotes(Handle sql, ImportId id, ImportReport report) {
        sql.execute("DELETE FROM import_quote WHERE import_id = ?", id.value());
        PreparedBatch batch = sql.prepareBatch("INSERT INTO import_quote (digest, import_id) VALUES (?, ?)");
        ImportQuotes.in(report).forEach(digest -> batch.add(digest.hex(), id.value()));
        return batch.execute();
    }

    @Override
    public Optional<Saved> find(ImportId id) {
        return database.read(sql -> sql.select("SELECT * FROM import_job WHERE id = ?", id.value())
                .map(SqlImports::read)
                .findOne());
    }

    @Override
    public Page<ImportJob> list(Window<ImportJob> window) {
        Where where = window.afterKey() == null ? new Where() : new Where().and("id < ?", window.afterKey());
        return window.pageOf(database.read(
                sql -> where.select(sql, "SELECT * FROM import_job", " ORDER BY id DESC LIMIT " + window.rowsToFetch())
                        .map((row, context) -> read(row, context).job())
                        .list()));
    }

    @Override
    public List<Saved> quoting(Collection<Digest> values) {
        return database.read(sql -> new Where()
                .andAnyOf(
                        "id IN (SELECT import_id FROM import_quote WHERE digest = %s)",
                        values.stream().map(Digest::hex).toList())
                .select(sql, "SELECT * FROM import_job")
                .map(SqlImports::read)
                .list());
    }

    @Override
    public void deleteOlderThan(Instant cutoff) {
        database.write(sql -> sql.execute("DELETE FROM import_job WHERE saved_at < ?", cutoff));
    }

    private static Saved read(ResultSet row, StatementContext context) throws SQLException {
        return new Saved(
                new ImportJob(
                        new ImportId(row.getString("id")),
                        ImportJob.Status.valueOf(row.getString("status")),
                        new ImportJob.Progress(row.getInt("done"), row.getInt("total")),
                        JsonText.read(row.getString("report"), new TypeReference<ImportReport>() {})),
                SqlTimes.read(row, "saved_at"));
    }
}
