package dev.vitrine.persistence.h2;

import com.zaxxer.hikari.SQLExceptionOverride;
import dev.vitrine.persistence.database.SqlFailures;
import java.sql.SQLException;

/** A connection to a file that H2 has closed still claims to be valid. Only a new one opens the file again. */
final class EvictOnOutage implements SQLExceptionOverride {
    @java.lang.Override
    public SQLExceptionOverride.Override adjudicate(SQLException e) {
        return SqlFailures.isOutage(e)
                ? SQLExceptionOverride.Override.MUST_EVICT
                : SQLExceptionOverride.Override.CONTINUE_EVICT;
    }
}
