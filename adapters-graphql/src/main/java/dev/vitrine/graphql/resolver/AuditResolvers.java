package dev.vitrine.graphql.resolver;

import dev.vitrine.application.audit.AuditLog;
import dev.vitrine.domain.audit.AuditEntry;
import dev.vitrine.domain.catalog.SubjectId;
import dev.vitrine.graphql.schema.Wiring;

/** The audit log. */
record AuditResolvers(AuditLog log) {
    void wire(Wiring wiring) {
        wiring.query(
                "auditLog",
                call -> call.args().text("subjectId") != null
                        ? log.historyOf(
                                call.caller(),
                                SubjectId.of(call.args().id("subjectId")),
                                call.args().page(),
                                call.errors())
                        : log.list(
                                call.caller(),
                                call.args().text("objectId"),
                                call.args().page(),
                                call.errors()));
        wiring.connection("AuditEntry");
        wiring.type("AuditEntry", AuditEntry.class)
                .components(
                        "id",
                        "mutationId",
                        "mutationName",
                        "objectId",
                        "changedId",
                        "actorId",
                        "api",
                        "createdAt",
                        "actorName",
                        "subjectId",
                        "subjectTitle")
                .property("params", entry -> entry.params().values());
    }
}
