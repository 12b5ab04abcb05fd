package dev.vitrine.persistence.catalog;

import static java.util.stream.Collectors.joining;

import dev.vitrine.domain.catalog.Handle;
import dev.vitrine.domain.catalog.PublicationStatus;
import dev.vitrine.domain.catalog.Subject;
import dev.vitrine.domain.catalog.SubjectId;
import dev.vitrine.domain.catalog.SubjectKind;
import dev.vitrine.domain.policy.Scope;
import dev.vitrine.domain.rating.Tally;
import dev.vitrine.persistence.database.Times;
import dev.vitrine.persistence.database.Where;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;

/** The columns of a subject, for any query that has the table as {@code s}. */
public final class SubjectRows {
    public static final String COLUMNS = """
            s.id AS s_id, s.handle AS s_handle, s.title AS s_title, s.status AS s_status,
            s.created_at AS s_created_at, s.updated_at AS s_updated_at, s.comments AS s_comments,
            s.half_stars AS s_half_stars, s.stars_1, s.stars_2, s.stars_3, s.stars_4, s.stars_5
            """;

    private SubjectRows() {}

    public static Subject read(ResultSet row) throws SQLException {
        return new Subject(
                SubjectId.of(row.getString("s_id")),
                new Handle(row.getString("s_handle")),
                row.getString("s_title"),
                PublicationStatus.valueOf(row.getString("s_status")),
                Times.read(row, "s_created_at"),
                Times.read(row, "s_updated_at"),
                new Tally(
                        row.getInt("s_comments"),
                        row.getLong("s_half_stars"),
                        List.of(
                                row.getInt("stars_1"),
                                row.getInt("stars_2"),
                                row.getInt("stars_3"),
                                row.getInt("stars_4"),
                                row.getInt("stars_5"))));
    }

    /** The condition that the subject is in the scope. */
    public static String within(Scope scope) {
        return Arrays.stream(SubjectKind.values())
                .map(kind -> "s.kind = '" + kind + "' AND " + Where.oneOf("s.status", scope.statusesOf(kind)))
                .collect(joining(" OR ", "(", ")"));
    }
}
