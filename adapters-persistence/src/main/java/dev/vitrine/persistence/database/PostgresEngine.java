package dev.vitrine.persistence.database;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.zaxxer.hikari.HikariConfig;
import java.net.URLDecoder;
import java.sql.Connection;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jdbi.v3.core.Handle;

/** PostgreSQL, which several servers can share. */
public final class PostgresEngine implements DatabaseEngine {
    private static final Pattern URI_FORM =
            Pattern.compile("postgres(?:ql)?://(?:([^:/]*)(?::(.*))?@)?([^@/?]+)/?([^?]*)(\\?.*)?");

    private static final Pattern JDBC_FORM =
            Pattern.compile("jdbc:postgresql://(,?([\\w.-]++|\\[[\\w:.]++])(:\\d{1,5})?)++/[^/?]*(\\?.*)?");

    private final Properties login = new Properties();
    private final String url;
    private final Duration lockTimeout;

    /**
     * Takes {@code jdbc:postgresql://...}, or {@code postgres://user:password@host/database}.
     *
     * @throws IllegalArgumentException if it is neither, with a message that does not hold the password
     */
    public PostgresEngine(String address, Duration lockTimeout) {
        Matcher uri = URI_FORM.matcher(address);
        if (uri.matches()) {
            this.url = "jdbc:postgresql://" + uri.group(3) + "/" + uri.group(4) + requireNonNullElse(uri.group(5), "");
            Optional.ofNullable(uri.group(1)).ifPresent(user -> login.put("user", unescape(user)));
            Optional.ofNullable(uri.group(2)).ifPresent(password -> login.put("password", unescape(password)));
        } else {
            this.url = address;
        }
        if (!JDBC_FORM.matcher(url).matches()) {
            throw new IllegalArgumentException(
                    "expected postgres://user:password@host/database or jdbc:postgresql://host/database");
        }
        this.lockTimeout = lockTimeout;
    }

    @Override
    public void configure(HikariConfig pool, Duration silence) {
        pool.setJdbcUrl(url);
        pool.setDataSourceProperties(login);
        pool.addDataSourceProperty("ApplicationName", "Vitrine");
        pool.addDataSourceProperty("connectTimeout", "3");
        pool.addDataSourceProperty("loginTimeout", "5");
        pool.addDataSourceProperty("socketTimeout", String.valueOf(silence.toSeconds()));
        // Otherwise the messages of errors, and so the log, can hold users' text.
        pool.addDataSourceProperty("logServerErrorDetail", "false");
        // A server that vanishes in mid-transaction must not keep its locks from the others.
        pool.setConnectionInitSql(
                silence.isZero()
                        ? null
                        : "SET lock_timeout = " + lockTimeout.toMillis()
                                + "; SET idle_in_transaction_session_timeout = '60s'");
    }

    @Override
    public Duration lockTimeout() {
        return lockTimeout;
    }

    @Override
    public String keyType() {
        return "VARCHAR COLLATE \"C\"";
    }

    @Override
    public int snapshotLevel() {
        return Connection.TRANSACTION_REPEATABLE_READ;
    }

    @Override
    public Optional<String> revisionQuery() {
        return Optional.of("SELECT CAST(txid_current_snapshot() AS TEXT)");
    }

    private static String unescape(String text) {
        return URLDecoder.decode(text.replace("+", "%2B").replaceAll("%(?!\\p{XDigit}{2})", "%25"), UTF_8);
    }

    @Override
    public List<IndexFault> checkIndexes(Handle sql, String table, boolean repair) {
        return new PostgresIndexCheck(sql, table).run(repair);
    }
}
