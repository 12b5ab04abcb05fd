package dev.vitrine.persistence.catalog;

import dev.vitrine.application.catalog.spi.SubjectRepository;
import dev.vitrine.domain.catalog.Handle;
import dev.vitrine.domain.catalog.SearchText;
import dev.vitrine.domain.catalog.Subject;
import dev.vitrine.domain.catalog.SubjectId;
import dev.vitrine.domain.catalog.SubjectKind;
import dev.vitrine.domain.image.MediaKey;
import dev.vitrine.domain.page.Page;
import dev.vitrine.domain.page.Window;
import dev.vitrine.domain.rating.Tally;
import dev.vitrine.persistence.database.Database;
import dev.vitrine.persistence.database.SqlFailures;
import dev.vitrine.persistence.database.Where;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jdbi.v3.core.JdbiException;
import org.jdbi.v3.core.statement.Update;

/** The subject table, which holds products and articles alike. */
public record SqlSubjects(Database database) implements SubjectRepository {
    private static final String SELECT = "SELECT " + SubjectRows.COLUMNS + " FROM subject s";

    @Override
    public List<Subject> findAll(Collection<? extends SubjectId> ids) {
        return database.read(sql -> new Where()
                .andOneOf("s.id", ids)
                .select(sql, SELECT)
                .map((row, context) -> SubjectRows.read(row))
                .list());
    }

    @Override
    public Optional<Subject> find(SubjectKind kind, Handle handle) {
        return database.read(sql -> sql.select(SELECT + " WHERE s.handle = ? AND s.kind = ?", handle.value(), kind)
                .map((row, context) -> SubjectRows.read(row))
                .findOne());
    }

    @Override
    public Optional<Subject> lock(SubjectId id) {
        return database.write(sql -> sql.select(SELECT + " WHERE s.id = ? FOR UPDATE", id.value())
                .map((row, context) -> SubjectRows.read(row))
                .findOne());
    }

    @Override
    public Page<Subject> list(Filter filter, Window<Subject> window) {
        Where where = new Where()
                .and(SubjectRows.within(filter.scope()))
                .andIfGiven("s.kind = ?", filter.kind())
                .andIfGiven("s.status = ?", filter.status())
                .andIfGiven(
                        "s.handle = ?",
                        filter.handle() == null ? null : filter.handle().value())
                .andIfGiven("s.id > ?", window.afterKey());
        filter.words().forEach(word -> where.and("s.search_title LIKE ? ESCAPE '!'", "%" + literal(word) + "%"));
        // H2 reads the index that the order names. Ids start with their kind, so all three orders agree.
        String order = filter.handle() != null ? "s.handle, s.kind" : filter.kind() != null ? "s.kind, s.id" : "s.id";
        return window.pageOf(database.read(sql -> where.page(sql, SELECT, order, window)
                .map((row, context) -> SubjectRows.read(row))
                .list()));
    }

    @Override
    public Set<Handle> handlesStartingWith(SubjectKind kind, Handle prefix) {
        return database.read(sql -> sql.select(
                        "SELECT handle FROM subject WHERE kind = ? AND handle LIKE ? ESCAPE '!'",
                        kind.name(),
                        literal(prefix.value()) + "%")
                .map((row, context) -> new Handle(row.getString(1)))
                .set());
    }

    @Override
    public boolean insert(Subject subject) {
        return database.write(sql -> bind(sql.createUpdate("""
                INSERT INTO subject (id, kind, handle, title, search_title, status, created_at, updated_at)
                VALUES (:id, :kind, :handle, :title, :searchTitle, :status, :createdAt, :updatedAt)
                ON CONFLICT DO NOTHING
                """), subject)
                        .bind("kind", subject.kind().name())
                        .bind("createdAt", subject.createdAt())
                        .execute()
                == 1);
    }

    @Override
    public boolean update(Subject subject) {
        return database.write(sql -> {
            try {
                return bind(sql.createUpdate("""
                        UPDATE subject
                        SET handle = :handle, title = :title, search_title = :searchTitle, status = :status,
                            updated_at = :updatedAt, revision = :revision
                        WHERE id = :id
                        """), subject)
                                .bind("revision", subject.revision())
                                .execute()
                        == 1;
            } catch (JdbiException e) {
                if (SqlFailures.isDuplicate(e)) {
                    return false;
                }
                throw e;
            }
        });
    }

    @Override
    public void addToTally(SubjectId id, Tally change) {
        List<Integer> bars = change.histogram();
        database.write(sql -> sql.execute(
                """
                UPDATE subject SET comments = comments + ?, half_stars = half_stars + ?, stars_1 = stars_1 + ?,
                    stars_2 = stars_2 + ?, stars_3 = stars_3 + ?, stars_4 = stars_4 + ?, stars_5 = stars_5 + ?
                WHERE id = ?
                """,
                change.comments(),
                change.halves(),
                bars.get(0),
                bars.get(1),
                bars.get(2),
                bars.get(3),
                bars.get(4),
                id.value()));
    }

    @Override
    public List<MediaKey> delete(SubjectId id) {
        return database.write(sql -> {
            List<MediaKey> pictures = sql.select("SELECT media_key FROM image WHERE product_id = ?", id.value())
                    .map((row, context) -> new MediaKey(row.getString(1)))
                    .list();
            sql.execute("DELETE FROM subject WHERE id = ?", id.value());
            return pictures;
        });
    }

    private static Update bind(Update statement, Subject subject) {
        return statement
                .bind("id", subject.id().value())
                .bind("handle", subject.handle().value())
                .bind("title", subject.title())
                .bind("searchTitle", SearchText.of(subject.title()).folded())
                .bind("status", subject.status().name())
                .bind("updatedAt", subject.updatedAt());
    }

    private static String literal(String text) {
        return text.replaceAll("[!%_]", "!$0");
    }
}
