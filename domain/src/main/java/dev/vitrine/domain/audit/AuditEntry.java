package dev.vitrine.domain.audit;

import dev.vitrine.domain.page.Order;
import java.time.Instant;

/**
 * One object's part in one successful mutation. It holds plain ids, since it outlives what it describes.
 *
 * @param mutationId shared by the entries of one mutation
 * @param mutationName the GraphQL mutation, whichever API was used
 * @param objectId the object that the entry is filed under: for an image, its product
 * @param changedId the object that changed
 */
public record AuditEntry(
        String id,
        String mutationId,
        String mutationName,
        String objectId,
        String changedId,
        String actorId,
        String api,
        Params params,
        Instant createdAt) {
    public static final String ID_PREFIX = "audit_";
    public static final Order<AuditEntry> NEWEST_FIRST = new Order<>("audit", AuditEntry::id);
}
