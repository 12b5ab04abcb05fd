package dev.vitrine.persistence.repository;

import static java.util.Comparator.comparing;

import dev.vitrine.application.spi.SubjectRepository;
import dev.vitrine.domain.catalog.Handle;
import dev.vitrine.domain.catalog.Subject;
import dev.vitrine.domain.catalog.SubjectId;
import dev.vitrine.domain.catalog.SubjectKey;
import dev.vitrine.domain.catalog.SubjectKind;
import dev.vitrine.domain.catalog.SubjectSort;
import dev.vitrine.domain.comment.CommentId;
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
import java.util.stream.Stream;
import org.jdbi.v3.core.JdbiException;
import org.jdbi.v3.core.statement.PreparedBatch;

/** The subject table, which holds products and articles alike. */
public record SqlSubjects(Database database, SubjectRevisions revisions) implements SubjectRepository {
    private static final int COMMENTS_AT_ONCE = 500;
    private static final String SELECT = "SELECT " + SubjectRows.COLUMNS + " FROM subject s";

    @Override
    public List<Subject> findAll(Collection<? extends SubjectId> ids) {
        return database.read(sql -> new Where()
                .andOneOf("s.id", ids)
                .and(SubjectRows.EXISTS)
                .select(sql, SELECT)
                .map((row, context) -> SubjectRows.read(row))
                .list());
    }

    @Override
    public List<Subject> findAll(SubjectKind kind, List<SubjectKey> keys) {
        // The kind and the order are left to Java, so that the key's index is the only one that the database can
        // choose.
        return database
                .read(sql -> withKeys(new Where().and(SubjectRows.EXISTS), keys)
                        .select(sql, SELECT)
                        .map((row, context) -> SubjectRows.read(row))
                        .list())
                .stream()
                .filter(subject -> subject.kind() == kind)
                .sorted(comparing(subject -> subject.id().value()))
                .toList();
    }

    @Override
    public Optional<Subject> lock(SubjectId id) {
        return database.write(sql -> revisions
                .lock(sql, id)
                .map((row, context) -> SubjectRows.read(row))
                .findOne());
    }

    @Override
    public Page<Subject> list(Filter filter, SubjectSort sort, Window<Subject> window) {
        String column = sort == SubjectSort.TITLE ? "s.title_key" : "s.id";
        String direction = sort == SubjectSort.NEWEST ? " DESC" : "";
        Where where =
                matching(filter).andIfGiven(column + (sort == SubjectSort.NEWEST ? " < ?" : " > ?"), window.afterKey());
        // H2 reads the index that the order names, so an order that names none leaves it to the keys.
        String order = !filter.keys().isEmpty()
                ? column + " || ''" + direction
                : filter.kind() != null && sort != SubjectSort.TITLE
                        ? "s.kind" + direction + ", s.id" + direction
                        : column + direction;
        return window.pageOf(database.read(sql -> where.page(sql, SELECT, order, window)
                .map((row, context) -> SubjectRows.read(row))
                .list()));
    }

    @Override
    public int count(Filter filter) {
        return database.read(sql -> matching(filter)
                .select(sql, "SELECT count(*) FROM subject s")
                .mapTo(int.class)
                .one());
    }

    @Override
    public Set<Handle> handlesStartingWith(SubjectKind kind, Handle prefix) {
        return database.read(sql -> sql.select(
                        "SELECT handle FROM subject WHERE kind = ? AND handle LIKE ? ESCAPE '!'",
                        kind.name(),
                        Where.literal(prefix.value()) + "%")
                .map((row, context) -> new Handle(row.getString(1)))
                .set());
    }

    @Override
    public boolean insert(Subject subject) {
        boolean inserted = database.write(sql -> SubjectRows.bind(sql.createUpdate("""
            INSERT INTO subject (id, kind, handle, title, search_title, search_keys, title_key, status,
                                 created_at, updated_at, revision, external_id, url, skus)
            VALUES (:id, :kind, :handle, :title, :searchTitle, :searchKeys, :titleKey, :status,
                    :createdAt, :updatedAt, :revision, :externalId, :url, :skus)
            ON CONFLICT DO NOTHING
            """), subject)
                        .bind("kind", subject.kind().name())
                        .bind("createdAt", subject.createdAt())
                        .execute()
                == 1);
        if (inserted && !subject.shopIds().skus().isEmpty()) {
            indexSkus(subject);
        }
        return inserted;
    }

    @Override
    public boolean update(Subject before, Subject after) {
        if (!before.shopIds().skus().equals(after.shopIds().skus())) {
            indexSkus(after);
        }
        return database.write(sql -> {
            try {
                return SubjectRows.bind(sql.createUpdate("""
                    UPDATE subject
                    SET handle = :handle, title = :title, search_title = :searchTitle, search_keys = :searchKeys,
                        title_key = :titleKey, status = :status, updated_at = :updatedAt, revision = :revision,
                        external_id = :externalId, url = :url, skus = :skus
                    WHERE id = :id
                    """), after).execute() == 1;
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
    public Removal deleteSome(SubjectId id) {
        return database.write(sql -> {
            // A job and an import may both be removing the subject's rows.
            sql.select("SELECT id FROM subject WHERE id = ? FOR UPDATE", id.value())
                    .mapTo(String.class)
                    .findOne();
            List<CommentId> comments = sql.select(
                            "SELECT id FROM comment WHERE subject_id = ? LIMIT " + COMMENTS_AT_ONCE, id.value())
                    .map((row, context) -> new CommentId(row.getString(1)))
                    .list();
            List<MediaKey> pictures = Stream.of(
                            new Where().and("product_id = ?", id.value()).select(sql, "SELECT media_key FROM image"),
                            new Where().andOneOf("comment_id", comments).select(sql, "SELECT media_key FROM photo"))
                    .flatMap(query -> query.map((row, context) -> new MediaKey(row.getString(1))).list().stream())
                    .toList();
            boolean finished = comments.size() < COMMENTS_AT_ONCE;
            if (finished) {
                sql.execute("DELETE FROM subject WHERE id = ?", id.value());
            } else {
                new Where().andOneOf("id", comments).delete(sql, "comment");
                sql.execute("DELETE FROM image WHERE product_id = ?", id.value());
                sql.execute("DELETE FROM product_sku WHERE product_id = ?", id.value());
                sql.execute(
                        "UPDATE subject SET status = 'DELETED', handle = id, external_id = NULL WHERE id = ?",
                        id.value());
            }
            return new Removal(pictures, finished);
        });
    }

    private void indexSkus(Subject product) {
        database.write(sql -> {
            sql.execute(
                    "DELETE FROM product_sku WHERE product_id = ?", product.id().value());
            PreparedBatch batch = sql.prepareBatch("INSERT INTO product_sku (sku, product_id) VALUES (?, ?)");
            product.shopIds().skus().forEach(sku -> batch.add(sku, product.id().value()));
            return batch.execute();
        });
    }

    private static Where matching(Filter filter) {
        Where where = new Where()
                .and(SubjectRows.within(filter.scope()))
                .andIfGiven(filter.keys().isEmpty() ? "s.kind = ?" : "s.kind || '' = ?", filter.kind())
                .andIfGiven("s.status = ?", filter.status())
                .andWords("s.search_title || ' ' || s.search_keys", filter.words());
        filter.keys().forEach(keys -> withKeys(where, keys));
        return filter.hasImages() == null
                ? where
                : where.and((filter.hasImages() ? "" : "NOT ")
                        + "EXISTS (SELECT 1 FROM image i WHERE i.product_id = s.id)");
    }

    private static Where withKeys(Where where, List<SubjectKey> keys) {
        return keys.isEmpty()
                ? where.and("FALSE")
                : where.andAnyOf(
                        switch (keys.get(0).type()) {
                            case HANDLE -> "s.handle = %s";
                            case EXTERNAL_ID -> "s.external_id = %s";
                            case SKU -> "s.id IN (SELECT product_id FROM product_sku WHERE sku = %s)";
                        },
                        keys.stream().map(SubjectKey::value).toList());
    }
}
