package dev.vitrine.application.audit.spi;

import dev.vitrine.domain.audit.AuditEntry;
import java.util.List;

/** The audit log. Entries are never changed. */
public interface AuditRepository {

    void append(List<AuditEntry> entries);
}
