package dev.vitrine.persistence.repository;

import static java.util.stream.Collectors.joining;

import dev.vitrine.domain.catalog.Handle;
import dev.vitrine.domain.catalog.PublicationStatus;
import dev.vitrine.domain.catalog.ShopIds;
import dev.vitrine.domain.catalog.Subject;
import dev.vitrine.domain.catalog.SubjectId;
import dev.vitrine.domain.catalog.SubjectKind;
import dev.vitrine.domain.catalog.SubjectSort;
import dev.vitrine.domain.policy.Scope;
import dev.vitrine.domain.rating.Tally;
import dev.vitrine.domain.value.SearchText;
import dev.vitrine.persistence.database.Lines;
import dev.vitrine.persistence.database.SqlTimes;
import dev.vitrine.persistence.database.Where;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import org.jdbi.v3.core.statement.Update;

/** The columns of a subject, which come first in any query that has the table as {@code s}. */
public final class SubjectRows {
    /** Some columns have aliases, so that the other table of a join can keep its own column names. */
    public static final String COLUMNS = """
            s.id AS s_id, s.handle, s.title AS s_title, s.status AS s_status, s.created_at AS s_created_at,
            s.updated_at, s.comments, s.half_stars AS s_halves, s.stars_1, s.stars_2, s.stars_3, s.stars_4, s.stars_5, s.revision AS s_revision, s.external_id, s.url, s.skus AS s_skus
            """;

    /** The condition that it has not been deleted, which matters while a job is still removing its comments. */
    public static final String EXISTS = "s.status <> 'DELETED'";

    public static final int COLUMN_COUNT = 17;

    private SubjectRows() {}

    /** By position, since H2's look-up by name takes longer than the query. */
    public static Subject read(ResultSet row) throws SQLException {
        List<Integer> histogram =
                List.of(row.getInt(9), row.getInt(10), row.getInt(11), row.getInt(12), row.getInt(13));
        return new Subject(
                SubjectId.of(row.getString(1)),
                new Handle(row.getString(2)),
                row.getString(3),
                PublicationStatus.valueOf(row.getString(4)),
                SqlTimes.read(row, 5),
                SqlTimes.read(row, 6),
                new Tally(row.getInt(7), row.getLong(8), histogram),
                row.getInt(14),
                new ShopIds(row.getString(15), row.getString(16), Lines.split(row.getString(17))));
    }

    /** The condition that the subject is in the scope. The CASE keeps it from swaying the choice of index. */
    public static String within(Scope scope) {
        return Arrays.stream(SubjectKind.values())
                .map(kind -> "s.kind = '" + kind + "' AND " + Where.oneOf("s.status", scope.statusesOf(kind)))
                .collect(joining(" OR ", "CASE WHEN ", " THEN TRUE ELSE FALSE END"));
    }

    /** Binds the id and every column that an edit can change. */
    static Update bind(Update statement, Subject subject) {
        ShopIds ids = subject.shopIds();
        return statement
                .bind("id", subject.id().value())
                .bind("handle", subject.handle().value())
                .bind("title", subject.title())
                .bind("searchTitle", SearchText.of(subject.title()).folded())
                .bind(
                        "searchKeys",
                        SearchText.of(subject.handle().value() + " " + String.join(" ", ids.skus()))
                                .folded())
                .bind("titleKey", SubjectSort.TITLE.order().key().apply(subject))
                .bind("status", subject.status().name())
                .bind("updatedAt", subject.updatedAt())
                .bind("revision", subject.revision())
                .bind("externalId", ids.externalId())
                .bind("url", ids.url())
                .bind("skus", Lines.join(ids.skus()));
    }
}
