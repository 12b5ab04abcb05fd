package dev.vitrine.application.audit.spi;

import dev.vitrine.domain.audit.AuditEntry;
import dev.vitrine.domain.catalog.SubjectId;
import dev.vitrine.domain.page.Page;
import dev.vitrine.domain.page.Window;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The audit log. Only an erasure changes an entry. */
public interface AuditRepository {

    void append(List<AuditEntry> entries);

    Page<AuditEntry> list(@Nullable String objectId, Window<AuditEntry> window);

    Page<AuditEntry> historyOf(SubjectId subject, Window<AuditEntry> window);

    /** Deletes some of the entries made before the time; false once there are none. */
    boolean deleteSomeBefore(Instant cutoff);
}
