package dev.vitrine.rest.route;

import dev.vitrine.application.audit.AuditLog;
import dev.vitrine.domain.access.Ability;
import dev.vitrine.domain.audit.AuditEntry;
import dev.vitrine.domain.catalog.SubjectId;
import dev.vitrine.domain.value.Timestamps;
import dev.vitrine.rest.http.AccessRule;
import dev.vitrine.rest.http.Call;
import dev.vitrine.rest.http.Parameters;
import dev.vitrine.rest.http.Reply;
import dev.vitrine.rest.http.Router;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Who changed what. */
public record AuditRoutes(AuditLog log) {
    public void mount(Router router) {
        router.get("/api/audit-log", AccessRule.requires(Ability.READ_AUDIT_LOG), this::list);
    }

    private Reply list(Call call) {
        Parameters query = call.query();
        String subjectId = query.text("subjectId");
        return Reply.page(
                call,
                call.value(
                        subjectId != null
                                ? log.historyOf(call.caller(), SubjectId.of(subjectId), query.page(), call.errors())
                                : log.list(call.caller(), query.text("objectId"), query.page(), call.errors())),
                EntryJson::of);
    }

    private record EntryJson(
            String id,
            String mutationId,
            String mutationName,
            String objectId,
            String changedId,
            String actorId,
            String api,
            Map<String, @Nullable Object> params,
            String createdAt,
            @Nullable String actorName,
            @Nullable String subjectId,
            @Nullable String subjectTitle) {
        static EntryJson of(AuditEntry entry) {
            return new EntryJson(
                    entry.id(),
                    entry.mutationId(),
                    entry.mutationName(),
                    entry.objectId(),
                    entry.changedId(),
                    entry.actorId(),
                    entry.api(),
                    entry.params().values(),
                    Timestamps.format(entry.createdAt()),
                    entry.actorName(),
                    entry.subjectId(),
                    entry.subjectTitle());
        }
    }
}
