package dev.vitrine.bootstrap.support;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.concurrent.atomic.AtomicInteger;

/** One real PostgreSQL for all the tests of a process.  */
public final class Postgres {
    private static final EmbeddedPostgres SERVER = start();
    private static final AtomicInteger DATABASES = new AtomicInteger();

    private Postgres() {}

    public static int port() {
        return SERVER.getPort();
    }

    public static String newDatabase() {
        String name = "shop" + DATABASES.incrementAndGet();
        execute("CREATE DATABASE " + name + " ENCODING 'UTF8' TEMPLATE template0");
        return "postgres://postgres:p%40ss@127.0.0.1:" + port() + "/" + name;
    }

    static boolean hasTables(String url) {
        try (Connection connection = SERVER.getDatabase("postgres", nameIn(url)).getConnection()) {
            return connection
                    .createStatement()
                    .executeQuery("SELECT 1 FROM pg_stat_user_tables")
                    .next();
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Nothing may be connected to either database. */
    static void replaceWithCopy(String url, String originalUrl) {
        execute("DROP DATABASE " + nameIn(url));
        execute("CREATE DATABASE " + nameIn(url) + " TEMPLATE " + nameIn(originalUrl));
    }

    private static String nameIn(String url) {
        return url.substring(url.lastIndexOf('/') + 1);
    }

    private static void execute(String statement) {
        try (Connection connection = SERVER.getPostgresDatabase().getConnection()) {
            connection.createStatement().execute(statement);
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    private static EmbeddedPostgres start() {
        try {
            return EmbeddedPostgres.builder()
                    .setServerConfig("listen_addresses", "127.0.0.1")
                    .start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
