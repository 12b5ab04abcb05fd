package dev.vitrine.application.audit.spi;

import dev.vitrine.domain.audit.AuditEntry;
import dev.vitrine.domain.page.Page;
import dev.vitrine.domain.page.Window;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The audit log. Entries are never changed. */
public interface AuditRepository {

    void append(List<AuditEntry> entries);

    Page<AuditEntry> list(@Nullable String objectId, Window<AuditEntry> window);

    /** Deletes some of the entries made before the time; false once there are none. */
    boolean deleteSomeBefore(Instant cutoff);
}
