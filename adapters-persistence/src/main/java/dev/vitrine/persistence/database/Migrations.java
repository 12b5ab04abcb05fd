package dev.vitrine.persistence.database;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;

/** Brings a database up to this program's schema, and refuses one that a later program has changed. */
final class Migrations {
    /** The number of the last file in the migrations folder. */
    static final int LATEST = 1;

    static final String FOLDER = "dev/vitrine/persistence/migrations";

    private Migrations() {}

    /** Flyway takes most of a second to load, so it is asked only when there is something to do. */
    static void apply(DataSource source) {
        int current = versionOf(source);
        if (current > LATEST) {
            throw new CannotOpen(
                    "The database has schema version %d, newer than the %d of this program; run a later Vitrine"
                            .formatted(current, LATEST));
        }
        if (current < LATEST) {
            try {
                Flyway.configure()
                        .dataSource(source)
                        .locations("classpath:" + FOLDER)
                        .load()
                        .migrate();
            } catch (FlywayException e) {
                throw new CannotOpen("Cannot migrate the database", e);
            }
        }
    }

    private static int versionOf(DataSource source) {
        try (Connection connection = source.getConnection();
                Statement statement = connection.createStatement();
                ResultSet row = statement.executeQuery(
                        "SELECT max(CAST(version AS INTEGER)) FROM flyway_schema_history WHERE success")) {
            return row.next() ? row.getInt(1) : 0;
        } catch (SQLException noHistoryYet) {
            return 0;
        }
    }
}
