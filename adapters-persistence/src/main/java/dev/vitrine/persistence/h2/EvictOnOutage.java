package dev.vitrine.persistence.h2;

import com.zaxxer.hikari.SQLExceptionOverride;
import dev.vitrine.persistence.database.SqlFailures;
import java.sql.SQLException;

/** Evicts a connection after an outage. Once H2 has closed its file, only a new connection reopens it. */
final class EvictOnOutage implements SQLExceptionOverride {
    @java.lang.Override
    public SQLExceptionOverride.Override adjudicate(SQLException e) {
        return SqlFailures.isOutage(e)
                ? SQLExceptionOverride.Override.MUST_EVICT
                : SQLExceptionOverride.Override.CONTINUE_EVICT;
    }
}
