package dev.vitrine.persistence.database;

import com.zaxxer.hikari.HikariDataSource;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.Map;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;

/** Brings a database up to this program's schema, and refuses one that a later program has changed. */
public final class Migrations {
    /** The number of the last file in the migrations folder. */
    public static final int LATEST = 1;

    static final String FOLDER = "dev/vitrine/persistence/migrations";

    private Migrations() {}

    public static boolean haveRun(DatabaseEngine engine) {
        try (HikariDataSource source = Pools.open("migration", 1, engine, Duration.ZERO)) {
            return versionOf(source) > 0;
        }
    }

    static void apply(DatabaseEngine engine) {
        try (HikariDataSource source = Pools.open("migration", 2, engine, Duration.ZERO)) {
            apply(source, engine);
        }
    }

    /** Flyway takes most of a second to load, so it is asked only when there is something to do. */
    private static void apply(DataSource source, DatabaseEngine engine) {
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
                        .placeholders(Map.of("key", engine.keyType()))
                        .load()
                        .migrate();
                try (Connection connection = source.getConnection()) {
                    engine.awaitDurable(connection);
                }
            } catch (FlywayException | SQLException e) {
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
