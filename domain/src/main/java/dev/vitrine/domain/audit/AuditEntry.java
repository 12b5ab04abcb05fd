package dev.vitrine.domain.audit;

import dev.vitrine.domain.page.Order;
import dev.vitrine.domain.value.Digest;
import java.time.Instant;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One object's part in one successful mutation. It holds plain ids, since it outlives what it describes.
 *
 * @param mutationId shared by the entries of one mutation
 * @param mutationName the GraphQL mutation, whichever API was used
 * @param objectId the object that the entry is filed under: for an image, its product
 * @param changedId the object that changed
 * @param subjectId the product or article that it concerns, whose title then was {@code subjectTitle}
 * @param personId whose words or identity it holds; an erasure finds it by this or by {@code personEmail}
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
        Instant createdAt,
        @Nullable String actorName,
        @Nullable String subjectId,
        @Nullable String subjectTitle,
        @Nullable String personId,
        @Nullable Digest personEmail) {
    public static final String ID_PREFIX = "audit_";
    public static final String ERASED_ACTOR = "erased";
    public static final Order<AuditEntry> NEWEST_FIRST = new Order<>("audit", AuditEntry::id);

    public AuditEntry(
            String id,
            String mutationId,
            String mutationName,
            String objectId,
            String changedId,
            String actorId,
            String api,
            Params params,
            Instant createdAt) {
        this(
                id,
                mutationId,
                mutationName,
                objectId,
                changedId,
                actorId,
                api,
                params,
                createdAt,
                null,
                null,
                null,
                null,
                null);
    }

    /** What is left when the person with these ids is erased. What they did to another's comment stays findable by that other. */
    public AuditEntry withoutPerson(Set<String> ids) {
        boolean theirAct = ids.contains(actorId);
        boolean aboutAnother = personId != null && !ids.contains(personId);
        return new AuditEntry(
                id,
                mutationId,
                mutationName,
                objectId,
                changedId,
                theirAct ? ERASED_ACTOR : actorId,
                api,
                Params.NONE,
                createdAt,
                theirAct ? null : actorName,
                subjectId,
                subjectTitle,
                aboutAnother ? personId : null,
                aboutAnother ? personEmail : null);
    }
}
