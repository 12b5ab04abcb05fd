package dev.vitrine.application.audit.service;

import dev.vitrine.application.audit.AuditLog;
import dev.vitrine.application.audit.spi.AuditRepository;
import dev.vitrine.application.call.Caller;
import dev.vitrine.application.call.ErrorMapper;
import dev.vitrine.application.call.Result;
import dev.vitrine.application.call.service.Frame;
import dev.vitrine.domain.access.Ability;
import dev.vitrine.domain.audit.AuditEntry;
import dev.vitrine.domain.page.Page;
import dev.vitrine.domain.page.PageRequest;
import dev.vitrine.domain.page.Window;
import dev.vitrine.domain.value.TextRule;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the audit log. {@link Frame} writes it. */
public final class AuditService implements AuditLog {

    private final Frame frame;
    private final AuditRepository entries;

    public AuditService(Frame frame, AuditRepository entries) {
        this.frame = frame;
        this.entries = entries;
    }

    @Override
    public <E> Result<Page<AuditEntry>, E> list(
            Caller caller, @Nullable String objectId, PageRequest page, ErrorMapper<E> errors) {
        return frame.run(caller, Ability.READ_AUDIT_LOG, errors, () -> {
            Window<AuditEntry> window = page.in(AuditEntry.NEWEST_FIRST);
            return objectId == null || TextRule.isStorable(objectId)
                    ? entries.list(objectId, window)
                    : window.pageOf(List.of());
        });
    }
}
