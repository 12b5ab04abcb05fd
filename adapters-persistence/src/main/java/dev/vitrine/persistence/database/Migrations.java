package dev.vitrine.persistence.database;

import com.zaxxer.hikari.HikariDataSource;
import dev.vitrine.domain.catalog.SubjectSort;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.migration.JavaMigration;
import org.jdbi.v3.core.Jdbi;

/** The versions of the schema. */
public final class Migrations {
    /** The number of the last migration. */
    public static final int LATEST = 16;

    private static final String FOLDER = "dev/vitrine/persistence/migrations";

    private static final List<TextMigration> IN_JAVA = List.of(
            new TextMigration(4, "subject", "search_title", "title"),
            new TextMigration(7, "subject", "search_keys", "handle"),
            new TextMigration(8, "subject", "title_key", "title", SubjectSort::titleKey),
            new TextMigration(11, "comment", "search_text", "coalesce(title, '') || ' ' || body"));

    private Migrations() {}

    /**
     * The number of the last migration that has run; 0 for an empty database.
     *
     * @throws CannotOpenStorage if the database is newer than this program, or is another program's
     */
    public static int versionOf(DatabaseEngine engine) {
        try (HikariDataSource source = Pools.open("migration", 1, engine, Duration.ZERO)) {
            int version = versionOf(source);
            requireOurs(engine, version, Jdbi.create(source).withHandle(Tables::presentIn));
            if (version > LATEST) {
                throw new CannotOpenStorage(
                        "The database has schema version %d, newer than the %d of this program; run a later Vitrine"
                                .formatted(version, LATEST));
            }
            return version;
        }
    }

    /** Runs the missing migrations up to the given version. Loading Flyway takes most of a second. */
    public static void apply(DatabaseEngine engine, int version, JavaMigration... moreInJava) {
        try (HikariDataSource source = Pools.open("migration", 2, engine, Duration.ZERO)) {
            Flyway.configure()
                    .dataSource(source)
                    .locations("classpath:" + FOLDER)
                    .placeholders(engine.placeholders())
                    .javaMigrations(Stream.concat(IN_JAVA.stream(), Stream.of(moreInJava))
                            .toArray(JavaMigration[]::new))
                    .schemas(engine.schema().stream().toArray(String[]::new))
                    // The schema may hold other tables, as long as their names differ from Vitrine's.
                    .baselineOnMigrate(true)
                    .baselineVersion("0")
                    .target(String.valueOf(version))
                    .load()
                    .migrate();
        } catch (FlywayException e) {
            throw new CannotOpenStorage("Cannot migrate the database", e);
        }
    }

    private static void requireOurs(DatabaseEngine engine, int version, List<String> tablesWithOurNames) {
        if (version > 0 && !tablesWithOurNames.contains("write_probe")) {
            throw new CannotOpenStorage(
                    "The schema has another program's flyway_schema_history; give Vitrine its own with VITRINE_DATABASE_SCHEMA");
        }
        // One table shows that the others are ours. On H2 it is subject, which even a killed first start has made. On
        // PostgreSQL it is write_probe, since another server may just have made all the tables in one transaction.
        String proof = engine instanceof PostgresEngine ? "write_probe" : "subject";
        if (version == 0 && !tablesWithOurNames.isEmpty() && !tablesWithOurNames.contains(proof)) {
            throw new CannotOpenStorage("The schema already has the tables " + tablesWithOurNames
                    + "; give Vitrine its own with VITRINE_DATABASE_SCHEMA");
        }
    }

    static int versionOf(DataSource source) {
        try (Connection connection = source.getConnection();
                Statement statement = connection.createStatement();
                ResultSet row = statement.executeQuery(
                        "SELECT max(CAST(version AS INTEGER)) FROM flyway_schema_history WHERE success")) {
            return row.next() ? row.getInt(1) : 0;
        } catch (SQLException e) {
            // SQLSTATE class 42 means a missing table here, except for 42501, PostgreSQL's "insufficient privilege".
            String state = SqlFailures.stateOf(e);
            if (state.startsWith("42") && !state.equals("42501")) {
                return 0;
            }
            throw new CannotOpenStorage("Cannot read the version of the database", e);
        }
    }
}
