package dev.vitrine.persistence.database;

import static java.util.Objects.requireNonNullElse;

import dev.vitrine.application.spi.LockTimeout;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.failure.Refusal;
import java.sql.SQLException;
import java.util.List;
import java.util.Set;
import org.jdbi.v3.core.ConnectionException;
import org.jdbi.v3.core.JdbiException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Classifies a database error as a lock timeout, an outage, a duplicate key, or a bug in this program. */
public final class SqlFailures {
    private static final Logger LOG = LoggerFactory.getLogger(SqlFailures.class);

    /** SQLSTATEs: H2's lock timeout, PostgreSQL's, and a deadlock in each. */
    private static final Set<String> LOCK_WAITS = Set.of("HYT00", "55P03", "40001", "40P01");

    /** Prefixes: connection, resources, shutdown, I/O and read-only; then H2's closed, I/O and store errors. */
    private static final List<String> OUTAGES =
            List.of("08", "53", "57", "58", "25006", "90007", "90028", "90031", "90067", "90098", "90121", "HY000");

    private static final String DUPLICATE = "23505";

    private SqlFailures() {}

    public static boolean isDuplicate(JdbiException e) {
        return DUPLICATE.equals(stateOf(e));
    }

    static RuntimeException translate(JdbiException e) {
        String state = stateOf(e);
        if (LOCK_WAITS.contains(state)) {
            return new LockTimeout(e);
        }
        return e instanceof ConnectionException || isOutage(e) ? unavailable(requireNonNullElse(e.getCause(), e)) : e;
    }

    public static boolean isOutage(Throwable e) {
        return OUTAGES.stream().anyMatch(stateOf(e)::startsWith);
    }

    public static Refusal unavailable(Throwable cause) {
        LOG.warn("The database is unavailable: {}", cause.getMessage());
        return Reason.STORAGE_UNAVAILABLE.with().refusal();
    }

    public static String stateOf(Throwable e) {
        for (Throwable cause = e; cause != null; cause = cause.getCause()) {
            if (cause instanceof SQLException sql && sql.getSQLState() != null) {
                return sql.getSQLState();
            }
        }
        return "";
    }
}
