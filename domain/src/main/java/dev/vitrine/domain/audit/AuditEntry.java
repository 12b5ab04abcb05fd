package dev.vitrine.domain.audit;

import dev.vitrine.domain.page.Order;
import dev.vitrine.domain.person.Owner;
import dev.vitrine.domain.person.Person;
import dev.vitrine.domain.value.Digest;
import java.time.Instant;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What one successful mutation did to one object. It holds ids as plain text, since it outlives the objects.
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

    /**
     * What is left of the entry once the person is erased. An entry about what they did to another's comment keeps its
     * parameters, since those are the other person's data.
     */
    public AuditEntry without(Person person) {
        boolean theirAct = isActOf(person);
        boolean aboutAnother = isAboutAnotherThan(person);
        return new AuditEntry(
                id,
                mutationId,
                mutationName,
                objectId,
                changedId,
                theirAct ? ERASED_ACTOR : actorId,
                api,
                aboutAnother ? params : Params.NONE,
                createdAt,
                theirAct ? null : actorName,
                subjectId,
                subjectTitle,
                aboutAnother ? personId : null,
                aboutAnother ? personEmail : null);
    }

    /** The entry as the person's export has it: with no name of another actor, and no text of another author. */
    public AuditEntry disclosedTo(Person person) {
        return with(isAboutAnotherThan(person) ? Params.NONE : params, isActOf(person) ? actorName : null);
    }

    /** A report's note may describe the author of the reported comment, so it goes when that author is erased. */
    public AuditEntry withoutNote() {
        return with(params.without("note"), actorName);
    }

    public boolean isAbout(Person person) {
        return personId != null && person.owns(new Owner(personId, personEmail));
    }

    private boolean isAboutAnotherThan(Person person) {
        return personId != null && !isAbout(person);
    }

    /** Whoever uses a review link acts under the id on the order, so the email decides whose act it was. */
    private boolean isActOf(Person person) {
        return person.authorIds().contains(actorId) || (actorId.equals(personId) && isAbout(person));
    }

    private AuditEntry with(Params otherParams, @Nullable String otherActorName) {
        return new AuditEntry(
                id,
                mutationId,
                mutationName,
                objectId,
                changedId,
                actorId,
                api,
                otherParams,
                createdAt,
                otherActorName,
                subjectId,
                subjectTitle,
                personId,
                personEmail);
    }

    @Deprecated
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

    @Deprecated
    public AuditEntry withoutPerson(Set<String> ids) {
        return without(new Person(ids, null));
    }
}
