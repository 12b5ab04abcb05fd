package dev.vitrine.bootstrap.support;

import dev.vitrine.bootstrap.Extensions;
import dev.vitrine.bootstrap.Stores;
import dev.vitrine.bootstrap.Vitrine;
import dev.vitrine.bootstrap.settings.Setting;
import dev.vitrine.bootstrap.settings.Settings;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.time.Instant;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** An empty data folder with its settings, which servers can be started on one after another. */
public final class Installation {
    private final Map<Setting, String> settings = new EnumMap<>(Setting.class);
    private Duration clockOffset = Duration.ZERO;
    private String ownPostgresUrl = "";

    public Installation() {
        try {
            with(
                    Setting.DATA_DIR,
                    Files.createTempDirectory(Files.createDirectories(Path.of("target", "installations")), "data")
                            .toAbsolutePath());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        with(Setting.PORT, 0)
                .with(Setting.ADMIN_TOKEN, Callers.ADMIN_TOKEN)
                .with(Setting.JWT_SECRET, Callers.JWT_SECRET)
                .with(Setting.DOWNLOAD_ALLOW, "127.0.0.1")
                .with(Setting.WEBHOOK_ALLOW, "127.0.0.1");
        if (Boolean.getBoolean("onPostgres")) {
            onPostgres();
        }
    }

    public Installation onPostgres() {
        ownPostgresUrl = Postgres.newDatabase();
        return with(Setting.DATABASE_URL, ownPostgresUrl);
    }

    public Installation onS3() {
        return with(Setting.S3_BUCKET, S3.newBucket()).with(Setting.S3_ENDPOINT, S3.endpoint());
    }

    /**
     * Sets the clock of every server that {@link #start} starts, before that server first looks for expired rows. A
     * {@link Jar} keeps the real time.
     */
    public Installation at(Instant time) {
        clockOffset = Duration.between(Instant.now(), time);
        return this;
    }

    /** The same settings with a data folder of its own, as another machine would have. */
    public Installation twin() {
        var twin = new Installation();
        Path own = twin.folder();
        twin.settings.putAll(settings);
        return twin.with(Setting.DATA_DIR, own);
    }

    /** Runs SQL behind Vitrine's back. On H2, no server may be running. */
    public Installation execute(String script) {
        try (Connection connection = connect();
                Statement statement = connection.createStatement()) {
            statement.execute(script);
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
        return this;
    }

    public Connection connect() throws SQLException {
        String url = settings.getOrDefault(Setting.DATABASE_URL, "");
        return DriverManager.getConnection(
                url.isEmpty()
                        ? "jdbc:h2:" + folder().resolve("vitrine") + ";MODE=PostgreSQL;DATABASE_TO_LOWER=TRUE"
                        : "jdbc:postgresql://" + url.substring(url.indexOf('@') + 1) + "?user=postgres");
    }

    public Stores open() {
        migrateIfEmpty();
        return Stores.forCommand(Settings.of(settings).storage());
    }

    public Installation with(Setting setting, Object value) {
        settings.put(setting, value.toString());
        return this;
    }

    public Map<Setting, String> settings() {
        return settings;
    }

    public Path folder() {
        return Path.of(settings.get(Setting.DATA_DIR));
    }

    /** Stored images and temporary files. */
    public List<Path> files() {
        try (Stream<Path> all = Files.walk(folder())) {
            return all.filter(file ->
                            Files.isRegularFile(file) && !file.getParent().equals(folder()))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Server start() {
        return start(UnaryOperator.identity());
    }

    public Server start(UnaryOperator<Extensions> custom) {
        Settings checked = Settings.of(settings);
        migrateIfEmpty();
        var clock = new AdjustableClock();
        clock.skip(clockOffset);
        var server = new Server(
                this,
                new Vitrine(checked, custom.apply(Extensions.standard(checked).withClock(clock)), ports -> {}),
                clock);
        server.removeScheduledSweep();
        return server;
    }

    boolean isOnH2() {
        return settings.getOrDefault(Setting.DATABASE_URL, "").isEmpty();
    }

    /** Saves the next start its migrations. A database whose URL or schema a test has chosen is left alone. */
    void migrateIfEmpty() {
        if (isOnH2()) {
            MigratedDatabases.copyToH2(folder());
        } else if (settings.get(Setting.DATABASE_URL).equals(ownPostgresUrl)
                && !settings.containsKey(Setting.DATABASE_SCHEMA)) {
            MigratedDatabases.copyToPostgres(ownPostgresUrl);
        }
    }
}
