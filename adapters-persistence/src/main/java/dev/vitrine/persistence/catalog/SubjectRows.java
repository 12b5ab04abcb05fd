package dev.vitrine.persistence.catalog;

import dev.vitrine.domain.catalog.Handle;
import dev.vitrine.domain.catalog.PublicationStatus;
import dev.vitrine.domain.catalog.Subject;
import dev.vitrine.domain.catalog.SubjectId;
import dev.vitrine.persistence.database.Times;
import java.sql.ResultSet;
import java.sql.SQLException;

/** The columns of a subject, for any query that has the table as {@code s}. */
public final class SubjectRows {
    public static final String COLUMNS = """
            s.id AS s_id, s.handle AS s_handle, s.title AS s_title, s.status AS s_status,
            s.created_at AS s_created_at, s.updated_at AS s_updated_at
            """;

    private SubjectRows() {}

    public static Subject read(ResultSet row) throws SQLException {
        return new Subject(
                SubjectId.of(row.getString("s_id")),
                new Handle(row.getString("s_handle")),
                row.getString("s_title"),
                PublicationStatus.valueOf(row.getString("s_status")),
                Times.read(row, "s_created_at"),
                Times.read(row, "s_updated_at"));
    }
}
