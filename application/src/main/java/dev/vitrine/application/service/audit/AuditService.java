package dev.vitrine.application.service.audit;

import dev.vitrine.application.audit.AuditLog;
import dev.vitrine.application.call.Caller;
import dev.vitrine.application.call.ErrorMapper;
import dev.vitrine.application.call.Result;
import dev.vitrine.application.service.runner.UseCaseRunner;
import dev.vitrine.application.spi.AuditRepository;
import dev.vitrine.domain.access.Ability;
import dev.vitrine.domain.audit.AuditEntry;
import dev.vitrine.domain.catalog.SubjectId;
import dev.vitrine.domain.page.Page;
import dev.vitrine.domain.page.PageRequest;
import dev.vitrine.domain.page.Window;
import dev.vitrine.domain.value.TextRule;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the audit log. {@link AuditRecorder} writes it. */
public final class AuditService implements AuditLog {
    private final UseCaseRunner runner;
    private final AuditRepository entries;

    public AuditService(UseCaseRunner runner, AuditRepository entries) {
        this.runner = runner;
        this.entries = entries;
    }

    @Override
    public <E> Result<Page<AuditEntry>, E> list(
            Caller caller, @Nullable String objectId, PageRequest page, ErrorMapper<E> errors) {
        return runner.read(caller, Ability.READ_AUDIT_LOG, errors, () -> {
            Window<AuditEntry> window = page.in(AuditEntry.NEWEST_FIRST);
            return objectId == null || TextRule.isStorable(objectId)
                    ? entries.list(objectId, window)
                    : window.pageOf(List.of());
        });
    }

    @Override
    public <E> Result<Page<AuditEntry>, E> historyOf(
            Caller caller, SubjectId subject, PageRequest page, ErrorMapper<E> errors) {
        return runner.read(
                caller,
                Ability.READ_AUDIT_LOG,
                errors,
                () -> entries.historyOf(subject, page.in(AuditEntry.NEWEST_FIRST)));
    }
}
